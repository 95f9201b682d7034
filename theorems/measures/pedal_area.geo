# The area of the pedal triangle of a point is in proportion to its power to the circumcircle.
theorem pedal_area "Euler's pedal triangle formula"
triangle A, B, C
point P
circle k = circumcircle(A, B, C)
prove area(foot(P, BC), foot(P, CA), foot(P, AB)) = area(A, B, C) * abs(power(P, k)) / (4 * radius(k)^2)
