# If the diagonals of a cyclic quadrilateral are perpendicular, the perpendicular from their meeting point
# to a side halves the opposite side.
theorem brahmagupta "Brahmagupta's theorem"
triangle A, B, C
point P = foot(B, AC)
point D = intersect(BP, circumcircle(A, B, C)) other than B
point M = intersect(perpendicular(P, BC), AD)
prove midpoint(M, A, D)
