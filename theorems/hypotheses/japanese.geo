# The incentres of the four triangles on the corners of a convex cyclic quadrilateral form a rectangle.
theorem japanese "Japanese theorem"
cyclic quadrilateral ABCD
point P = incenter(D, A, B)
point Q = incenter(A, B, C)
point R = incenter(B, C, D)
point S = incenter(C, D, A)
prove rectangle(PQRS)
