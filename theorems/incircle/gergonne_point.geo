# The lines from the corners to the points where the incircle touches the sides are concurrent.
theorem gergonne_point "Gergonne point"
triangle A, B, C
point I = incenter(A, B, C)
point D = foot(I, BC)
point E = foot(I, CA)
point F = foot(I, AB)
prove concurrent(AD, BE, CF)
