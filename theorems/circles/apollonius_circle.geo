# In a right triangle, the midpoints of the sides and the foot of the altitude from the right angle lie on one circle.
theorem apollonius_circle "The circle theorem of Apollonius"
point A, B
point C on perpendicular(A, AB)
point H = foot(A, BC)
point K = midpoint(A, B)
point L = midpoint(B, C)
point M = midpoint(C, A)
prove concyclic(K, L, M, H)
