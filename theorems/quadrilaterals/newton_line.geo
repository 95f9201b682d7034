# The centre of a circle that touches the four sides lies on the line through the midpoints of the diagonals.
theorem newton_line "Newton's theorem"
point O
circle k center O
point P, Q, R, S on k
point A = intersect(tangent(S, k), tangent(P, k))
point B = intersect(tangent(P, k), tangent(Q, k))
point C = intersect(tangent(Q, k), tangent(R, k))
point D = intersect(tangent(R, k), tangent(S, k))
prove collinear(O, midpoint(A, C), midpoint(B, D))
