# The three angles add up to two right angles.
theorem angle_sum "The angles of a triangle"
triangle ABC
prove ∠A + ∠B + ∠C = 180°
