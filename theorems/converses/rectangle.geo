# A parallelogram with equal diagonals has right angles.
theorem rectangle "Equal diagonals make a rectangle"
triangle A, B, C
point D = translate(C, B, A)
assume AC = BD
prove perpendicular(AB, BC)
