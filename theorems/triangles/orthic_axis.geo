# The sides of the orthic triangle meet the sides of the triangle on a line perpendicular to the Euler line.
theorem orthic_axis "Orthic axis"
triangle A, B, C
point D = foot(A, BC)
point E = foot(B, CA)
point F = foot(C, AB)
point P = intersect(EF, BC)
point Q = intersect(FD, CA)
point R = intersect(DE, AB)
prove collinear(P, Q, R)
prove perpendicular(PQ, line(circumcenter(A, B, C), orthocenter(A, B, C)))
