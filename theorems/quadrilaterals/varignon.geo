# The midpoints of the sides of a quadrilateral form a parallelogram of half its area.
theorem varignon "Varignon's theorem"
point A, B, C, D
point K = midpoint(A, B)
point L = midpoint(B, C)
point M = midpoint(C, D)
point N = midpoint(D, A)
prove KL ∥ NM, LM ∥ KN
prove area(A, B, C, D) = 2 * area(K, L, M, N)
