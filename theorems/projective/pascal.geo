# The opposite sides of a hexagon in a circle meet on a line.
theorem pascal "Pascal's theorem"
circle k
point A, B, C, D, E, F on k
point P = intersect(AB, DE)
point Q = intersect(BC, EF)
point R = intersect(CD, FA)
prove collinear(P, Q, R)
