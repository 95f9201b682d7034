# P and Q lie on the sides CA and AB. If PQ touches the circle through the midpoints of BP, CQ and PQ,
# then P and Q are equally far from the circumcentre.
theorem imo_2009_2 "IMO 2009, problem 2"
triangle A, B, C
point O = circumcenter(A, B, C)
point P on segment(C, A)
point Q on segment(A, B)
point K = midpoint(B, P)
point L = midpoint(C, Q)
point M = midpoint(P, Q)
assume tangent(PQ, circumcircle(K, L, M))
prove OP = OQ
