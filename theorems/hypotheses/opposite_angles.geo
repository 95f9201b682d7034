# Opposite angles of a convex cyclic quadrilateral add up to two right angles.
theorem opposite_angles "The angles of a cyclic quadrilateral"
cyclic quadrilateral ABCD
prove ∠B + ∠D = 180
