# In an acute triangle, the circle on BC about O meets AB and AC at M and N. The bisectors of BAC and MON meet at R.
# The circumcircles of BMR and CNR have a common point on BC.
theorem imo_2004_1 "IMO 2004, problem 1"
acute triangle ABC such that AB != AC
point O = midpoint(B, C)
point M = intersect(AB, diameter(B, C)) other than B
point N = intersect(AC, diameter(B, C)) other than C
point R = intersect(angle_bisector(B, A, C), angle_bisector(M, O, N))
point P = intersect(circumcircle(B, M, R), circumcircle(C, N, R)) other than R
prove on(P, BC)
