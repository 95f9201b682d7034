# The squares of the diagonals of a parallelogram add up to the squares of its four sides.
theorem parallelogram_law "Parallelogram law"
parallelogram ABCD
prove AC^2 + BD^2 = AB^2 + BC^2 + CD^2 + DA^2
