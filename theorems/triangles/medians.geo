# The lines from the corners of a triangle to the midpoints of the opposite sides pass through one point.
theorem medians "The medians are concurrent"
triangle A, B, C
point D = midpoint(B, C)
point E = midpoint(C, A)
point F = midpoint(A, B)
prove concurrent(AD, BE, CF)
