# The lines from the corners of a triangle to the centres of squares on the opposite sides are concurrent.
theorem vecten "Vecten point"
triangle A, B, C
point D = midpoint(C, rotate(C, B, -90))
point E = midpoint(A, rotate(A, C, -90))
point F = midpoint(B, rotate(B, A, -90))
prove concurrent(AD, BE, CF)
