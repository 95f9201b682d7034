# If the angle at A is twice that at B, then a² = b(b + c).
theorem double_angle "One angle twice another"
triangle A, B, C
assume angle(B, A, C) = 2 * angle(A, B, C)
prove BC^2 = CA * (CA + AB)
