# The lines from the corners of a triangle to the corners of its tangential triangle are concurrent.
theorem symmedian_point "Lemoine's symmedian point"
triangle A, B, C
circle k = circumcircle(A, B, C)
point D = intersect(tangent(B, k), tangent(C, k))
point E = intersect(tangent(C, k), tangent(A, k))
point F = intersect(tangent(A, k), tangent(B, k))
prove concurrent(AD, BE, CF)
