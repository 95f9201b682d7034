# The incentres of the four triangles on the corners of a convex cyclic quadrilateral form a rectangle.
theorem japanese "Japanese theorem"
circle k
point A, B, C, D on k
assume convex(A, B, C, D)
point P = incenter(D, A, B)
point Q = incenter(A, B, C)
point R = incenter(B, C, D)
point S = incenter(C, D, A)
prove PQ ⟂ QR, QR ⟂ RS, RS ⟂ SP
