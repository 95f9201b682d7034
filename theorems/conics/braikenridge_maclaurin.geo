# If the opposite sides of a hexagon meet on one line, its corners lie on a conic.
theorem braikenridge_maclaurin "The Braikenridge–Maclaurin theorem"
point A, B, C, D, E
point P = intersect(AB, DE)
point Q on BC
point R = intersect(PQ, CD)
point F = intersect(EQ, AR)
prove F on conic(A, B, C, D, E)
