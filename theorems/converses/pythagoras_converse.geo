# If the squares of two sides add up to that of the third, the angle between them is right.
theorem pythagoras_converse "The converse of Pythagoras's theorem"
triangle A, B, C
assume AC^2 + BC^2 = AB^2
prove angle(A, C, B) = 90
