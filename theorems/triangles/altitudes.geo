# The perpendiculars from the corners of a triangle to the opposite sides pass through one point.
theorem altitudes "The altitudes are concurrent"
triangle A, B, C
point D = foot(A, BC)
point E = foot(B, CA)
point F = foot(C, AB)
prove concurrent(AD, BE, CF)
