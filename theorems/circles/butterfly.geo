# The ends of two chords through the midpoint of a third are joined. The joins cut it equally far from that midpoint.
theorem butterfly "Butterfly theorem"
circle k
point P, Q, A, C on k
point M = midpoint(P, Q)
point B = intersect(AM, k) other than A
point D = intersect(CM, k) other than C
point X = intersect(AD, PQ)
point Y = intersect(BC, PQ)
prove midpoint(M, X, Y)
