# P and Q lie on the side BC of an acute triangle, with ∠PAB = ∠BCA and ∠CAQ = ∠ABC.
# With M and N the mirror images of A in P and Q, the lines BM and CN meet on the circumcircle.
theorem imo_2014_4 "IMO 2014, problem 4"
triangle A, B, C
assume ∠BAC < 90, ∠ABC < 90, ∠BCA < 90
point P, Q on segment(B, C)
assume ∠PAB = ∠BCA, ∠CAQ = ∠ABC
point M = reflect(A, P)
point N = reflect(A, Q)
point X = intersect(BM, CN)
prove concyclic(A, B, C, X)
