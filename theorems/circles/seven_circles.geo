# Six circles touch a seventh from inside, in order, and each touches its two neighbours.
# The lines that join opposite points of contact on the seventh pass through one point.

# The circle about P touches that about O at A. This is the centre of the one that touches both, the second at B.
define next_center(P, A, B, O) = intersect(OB, perpendicular_bisector(P, dilate(B, O, 1 + ratio(P, A, O, A))))

theorem seven_circles "The seven circles theorem"
point O
circle Ω center O
point A, B, C, D, E, F on Ω
assume convex(A, B, C, D, E, F)
point P on segment(O, A)
point Q = next_center(P, A, B, O)
point R = next_center(Q, B, C, O)
point S = next_center(R, C, D, O)
point T = next_center(S, D, E, O)
point U = next_center(T, E, F, O)
assume next_center(U, F, A, O) = P
prove concurrent(AD, BE, CF)
