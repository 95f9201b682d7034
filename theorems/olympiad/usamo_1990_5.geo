# In an acute triangle, the circle on AB meets the altitude from C twice, and the circle on AC that from B.
# The four points lie on one circle.
theorem usamo_1990_5 "USAMO 1990, problem 5"
acute triangle ABC
point M, N = intersect(perpendicular(C, AB), diameter(A, B))
point P, Q = intersect(perpendicular(B, AC), diameter(A, C))
prove concyclic(M, N, P, Q)
