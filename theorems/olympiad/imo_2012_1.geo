# The excircle about J opposite A touches BC, AB and AC at M, K and L. LM meets BJ at F, and KM meets CJ at G.
# Then M is halfway between the points where AF and AG meet BC.
theorem imo_2012_1 "IMO 2012, problem 1"
triangle A, B, C
point J = excenter(A, B, C)
point M = foot(J, BC)
point K = foot(J, AB)
point L = foot(J, AC)
point F = intersect(LM, BJ)
point G = intersect(KM, CJ)
point S = intersect(AF, BC)
point T = intersect(AG, BC)
prove midpoint(M, S, T)
