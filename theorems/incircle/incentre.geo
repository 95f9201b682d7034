# The internal bisectors of the three angles pass through one point.
theorem incentre "The incentre"
triangle A, B, C
prove concurrent(angle_bisector(C, A, B), angle_bisector(A, B, C), angle_bisector(B, C, A))
