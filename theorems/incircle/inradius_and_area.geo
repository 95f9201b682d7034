# The area of a triangle is its inradius times half its perimeter.
theorem inradius_and_area "Area from the inradius"
triangle A, B, C
prove area(A, B, C) = radius(incircle(A, B, C)) * (AB + BC + CA) / 2
