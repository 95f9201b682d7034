# Impossible: sides of 1 and 2 cannot span one of 4.
theorem sides_too_short "Sides that do not reach"
triangle A, B, C
assume AB = 4, BC = 1, CA = 2
prove area(A, B, C) = 1
expect inconsistent
