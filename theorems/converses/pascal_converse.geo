# If the opposite sides of a hexagon meet on a line and five of its corners lie on a circle, the sixth lies on it too.
theorem pascal_converse "The converse of Pascal's theorem"
circle k
point A, B, C, D, E on k
point F such that collinear(intersect(AB, DE), intersect(BC, EF), intersect(CD, FA))
prove on(F, k)
