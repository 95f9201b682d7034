# The centres of squares on the sides of a parallelogram form a square.
theorem thebault "Thébault's first problem"
triangle A, B, C
point D = translate(C, B, A)
point P = midpoint(B, rotate(B, A, -90))
point Q = midpoint(C, rotate(C, B, -90))
point R = midpoint(D, rotate(D, C, -90))
point S = midpoint(A, rotate(A, D, -90))
prove PQ = QR = RS = SP
prove PR = QS
