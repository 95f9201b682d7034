# Two circles meet at M and N and touch a line at A and B, nearer to M. The parallel to it through M meets them again
# at C and D. CA and DB meet at E, and AN and BN meet CD at P and Q. Then EP = EQ.
theorem imo_2000_1 "IMO 2000, problem 1"
triangle A, B, M
circle k = circle(intersect(perpendicular(A, AB), perpendicular_bisector(A, M)), A)
circle m = circle(intersect(perpendicular(B, AB), perpendicular_bisector(B, M)), B)
point N = intersect(k, m) other than M
assume dist(M, AB) < dist(N, AB)
point C = intersect(parallel(M, AB), k) other than M
point D = intersect(parallel(M, AB), m) other than M
point E = intersect(CA, DB)
point P = intersect(AN, CD)
point Q = intersect(BN, CD)
prove EP = EQ
