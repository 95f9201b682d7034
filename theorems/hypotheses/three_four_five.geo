# The triangle with sides 3, 4 and 5 has area 6 and inradius 1.
theorem three_four_five "The 3-4-5 triangle"
triangle A, B, C such that AB = 3, BC = 4, CA = 5
prove area(A, B, C) = 6
prove radius(incircle(A, B, C)) = 1
