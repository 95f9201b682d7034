# The squares of the sides exceed those of the diagonals by four times the squared distance of the diagonals' midpoints.
theorem euler_quadrilateral "Euler's quadrilateral theorem"
point A, B, C, D
point M = midpoint(A, C)
point N = midpoint(B, D)
prove AB^2 + BC^2 + CD^2 + DA^2 = AC^2 + BD^2 + 4 * MN^2
