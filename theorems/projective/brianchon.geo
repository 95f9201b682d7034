# The main diagonals of a hexagon about a circle are concurrent.
theorem brianchon "Brianchon's theorem"
circle k
point P, Q, R, S, T, U on k
point A = intersect(tangent(U, k), tangent(P, k))
point B = intersect(tangent(P, k), tangent(Q, k))
point C = intersect(tangent(Q, k), tangent(R, k))
point D = intersect(tangent(R, k), tangent(S, k))
point E = intersect(tangent(S, k), tangent(T, k))
point F = intersect(tangent(T, k), tangent(U, k))
prove concurrent(AD, BE, CF)
