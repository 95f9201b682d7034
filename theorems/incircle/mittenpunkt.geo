# The lines from the excentres through the midpoints of the sides are concurrent.
theorem mittenpunkt "Mittenpunkt"
triangle A, B, C
point P = excenter(A, B, C)
point Q = excenter(B, C, A)
point R = excenter(C, A, B)
prove concurrent(line(P, midpoint(B, C)), line(Q, midpoint(C, A)), line(R, midpoint(A, B)))
