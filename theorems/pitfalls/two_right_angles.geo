# Impossible: two of its sides would be parallel.
theorem two_right_angles "A triangle with two right angles"
triangle A, B, C
assume AB ⟂ BC, AB ⟂ AC
prove AC = BC
expect inconsistent
