# The length of a median from the sides.
theorem median_length "Apollonius's theorem"
triangle A, B, C
point M = midpoint(B, C)
prove AB^2 + AC^2 = 2 * (AM^2 + BM^2)
