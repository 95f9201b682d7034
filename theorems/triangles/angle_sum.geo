# The three angles add up to two right angles.
theorem angle_sum "The angles of a triangle"
triangle A, B, C
prove ∠CAB + ∠ABC + ∠BCA = 180°
