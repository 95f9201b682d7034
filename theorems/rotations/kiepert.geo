# The lines from the corners to the tips of similar isosceles triangles on the opposite sides are concurrent.
theorem kiepert "Kiepert's theorem"
triangle A, B, C
angle t
point D = intersect(line(B, rotate(C, B, t)), perpendicular_bisector(B, C))
point E = intersect(line(C, rotate(A, C, t)), perpendicular_bisector(C, A))
point F = intersect(line(A, rotate(B, A, t)), perpendicular_bisector(A, B))
prove concurrent(AD, BE, CF)
