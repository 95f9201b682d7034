# For four points of a conic, the polar of each of the three crossings of their joins passes through the other two.
theorem self_polar_triangle "The self-polar triangle"
point A, B, C, D, E
point P = intersect(AB, CD)
point Q = intersect(AD, BC)
point R = intersect(AC, BD)
prove polar(P, conic(A, B, C, D, E)) = line(Q, R)
