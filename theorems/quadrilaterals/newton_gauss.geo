# The midpoints of the three diagonals of a complete quadrilateral are collinear.
theorem newton_gauss "Newton-Gauss line"
point A, B, C, D
point E = intersect(AB, CD)
point F = intersect(BC, DA)
point L = midpoint(A, C)
point M = midpoint(B, D)
point N = midpoint(E, F)
prove collinear(L, M, N)
