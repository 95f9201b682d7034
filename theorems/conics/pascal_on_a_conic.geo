# The opposite sides of a hexagon on a conic meet on one line.
theorem pascal_on_a_conic "Pascal's theorem on a conic"
point A, B, C, D, E
point F on conic(A, B, C, D, E)
prove collinear(intersect(AB, DE), intersect(BC, EF), intersect(CD, FA))
