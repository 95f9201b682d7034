# The long diagonals of a hexagon whose sides touch a parabola pass through one point.
theorem brianchon_on_a_conic "Brianchon's theorem on a parabola"
point O
line d
conic p = parabola(O, d)
point P, Q, R, S, T, U on p
point A = intersect(tangent(U, p), tangent(P, p))
point B = intersect(tangent(P, p), tangent(Q, p))
point C = intersect(tangent(Q, p), tangent(R, p))
point D = intersect(tangent(R, p), tangent(S, p))
point E = intersect(tangent(S, p), tangent(T, p))
point F = intersect(tangent(T, p), tangent(U, p))
prove concurrent(AD, BE, CF)
