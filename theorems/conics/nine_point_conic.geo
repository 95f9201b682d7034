# The midpoints of the six joins of four points lie on one conic, and so do the crossings of opposite joins.
theorem nine_point_conic "The nine-point conic"
point A, B, C, D
conic c = conic(midpoint(AB), midpoint(BC), midpoint(CD), midpoint(DA), midpoint(AC))
prove midpoint(BD) on c, intersect(AB, CD) on c, intersect(AD, BC) on c, intersect(AC, BD) on c
