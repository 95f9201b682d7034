# The centres of squares on the sides of a parallelogram form a square.
theorem thebault "Thébault's first problem"
define square_center(P, Q) = midpoint(Q, rotate(Q, P, -90))
parallelogram ABCD
point P = square_center(A, B)
point Q = square_center(B, C)
point R = square_center(C, D)
point S = square_center(D, A)
prove square(PQRS)
