# A parallelogram with equal diagonals has right angles.
theorem rectangle "Equal diagonals make a rectangle"
parallelogram ABCD
assume AC = BD
prove rectangle(ABCD)
