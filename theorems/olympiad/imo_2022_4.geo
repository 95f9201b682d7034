# A convex pentagon has BC = DE, and T lies inside it with TB = TD, TC = TE and ∠ABT = ∠TEA. AB meets CD and CT at P and Q, and
# AE meets CD and DT at R and S. Then P, S, Q and R lie on one circle.
# The triangles TBC and TDE are congruent and turn the same way, so one is the other turned about T. No order is needed.
theorem imo_2022_4 "IMO 2022, problem 4"
triangle TBC
point D on circle(T, B)
point E = similar_point(C, T, B, T, D)
line l through B
point A = intersect(l, line_at(E, ET, dangle(l, BT)))
point P = intersect(AB, CD)
point Q = intersect(AB, CT)
point R = intersect(AE, CD)
point S = intersect(AE, DT)
prove concyclic(P, S, Q, R)
