# In a quadrilateral about a circle, both pairs of opposite sides have the same sum.
theorem pitot "Pitot's theorem"
circle k
point P, Q, R, S on k
point A = intersect(tangent(S, k), tangent(P, k))
point B = intersect(tangent(P, k), tangent(Q, k))
point C = intersect(tangent(Q, k), tangent(R, k))
point D = intersect(tangent(R, k), tangent(S, k))
assume between(A, P, B), between(B, Q, C), between(C, R, D), between(D, S, A)
prove AB + CD = BC + DA
