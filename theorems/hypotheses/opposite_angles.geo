# Opposite angles of a convex cyclic quadrilateral add up to two right angles.
theorem opposite_angles "The angles of a cyclic quadrilateral"
circle k
point A, B, C, D on k
assume convex(A, B, C, D)
prove angle(A, B, C) + angle(C, D, A) = 180
