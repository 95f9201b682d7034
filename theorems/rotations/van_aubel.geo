# The segments between the centres of squares on opposite sides of a quadrilateral are equal and perpendicular.
theorem van_aubel "Van Aubel's theorem"
point A, B, C, D
point P = midpoint(B, rotate(B, A, -90))
point Q = midpoint(C, rotate(C, B, -90))
point R = midpoint(D, rotate(D, C, -90))
point S = midpoint(A, rotate(A, D, -90))
prove PR = QS
prove perpendicular(PR, QS)
