# The area of a triangle is its inradius times half its perimeter.
theorem inradius_and_area "Area from the inradius"
triangle ABC
prove area(ABC) = radius(incircle(ABC)) * perimeter(ABC) / 2
