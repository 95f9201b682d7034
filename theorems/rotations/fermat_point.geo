# The lines from the corners to the tips of equilateral triangles on the opposite sides are concurrent and equally long.
theorem fermat_point "Fermat point"
triangle A, B, C
point D = rotate(B, C, 60)
point E = rotate(C, A, 60)
point F = rotate(A, B, 60)
prove concurrent(AD, BE, CF)
prove AD = BE = CF
