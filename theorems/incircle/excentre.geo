# Two external bisectors meet on the internal bisector of the third angle.
theorem excentre "The excentre"
triangle A, B, C
prove concurrent(angle_bisector(C, A, B), external_bisector(A, B, C), external_bisector(B, C, A))
