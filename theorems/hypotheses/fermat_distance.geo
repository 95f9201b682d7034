# From a point that sees all sides at 120°, the sum of the distances follows from the sides and the area.
theorem fermat_distance "The distances from the Fermat point"
triangle A, B, C
point P such that angle(A, P, B) = 120, angle(B, P, C) = 120, inside(P, A, B, C)
prove (PA + PB + PC)^2 = (AB^2 + BC^2 + CA^2) / 2 + 2 * sqrt(3) * area(A, B, C)
