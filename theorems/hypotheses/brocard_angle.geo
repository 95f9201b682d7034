# The cotangent of the Brocard angle is the sum of the squared sides over four times the area.
theorem brocard_angle "The Brocard angle"
triangle A, B, C
point P such that inside(P, A, B, C), angle(P, A, B) = angle(P, B, C), angle(P, B, C) = angle(P, C, A)
prove 1 / tan(angle(P, A, B)) = (AB^2 + BC^2 + CA^2) / (4 * area(A, B, C))
