# The bisector at C meets the circumcircle again at R, and the perpendicular bisectors of BC and AC at P and Q.
# With K and L the midpoints of BC and AC, the triangles RPK and RQL have the same area.
theorem imo_2007_4 "IMO 2007, problem 4"
triangle A, B, C
line l = angle_bisector(B, C, A)
point R = intersect(l, circumcircle(A, B, C)) other than C
point P = intersect(l, perpendicular_bisector(B, C))
point Q = intersect(l, perpendicular_bisector(A, C))
point K = midpoint(B, C)
point L = midpoint(A, C)
prove area(R, P, K) = area(R, Q, L)
