# P and Q on BC copy the angles at C and B. With A reflected in them, BM and CN meet on the circumcircle.
theorem imo_2014_4 "IMO 2014, problem 4"
triangle A, B, C
point P on segment(B, C)
point Q on segment(B, C)
assume angle(P, A, B) = angle(B, C, A)
assume angle(C, A, Q) = angle(A, B, C)
point M = reflect(A, P)
point N = reflect(A, Q)
prove on(intersect(BM, CN), circumcircle(A, B, C))
