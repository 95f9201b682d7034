# The sides BC and DA of a convex quadrilateral are equal and not parallel. E and F move on them with BE = DF.
# The circle through the corners of the triangle that AC, BD and EF bound passes through a second fixed point.
# The problem does not name it: it is S, where the perpendicular bisectors of the diagonals meet.
theorem imo_2005_5 "IMO 2005, problem 5"
quadrilateral ABCD such that BC = DA, BC ∦ DA
point P = intersect(AC, BD)
point S = intersect(perpendicular_bisector(A, C), perpendicular_bisector(B, D))
point E on segment(B, C)
point F on segment(D, A) such that BE = DF
point Q = intersect(BD, EF)
point R = intersect(EF, AC)
prove S on circumcircle(PQR)
