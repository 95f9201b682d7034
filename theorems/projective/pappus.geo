# If the corners of a hexagon lie in turn on two lines, its opposite sides meet on a third.
theorem pappus "Pappus's hexagon theorem"
line l, m
point A, B, C on l
point A', B', C' on m
point P = intersect(BC', B'C)
point Q = intersect(CA', C'A)
point R = intersect(AB', A'B)
prove collinear(P, Q, R)
