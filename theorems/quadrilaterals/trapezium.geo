# The line through the meeting points of the legs and of the diagonals of a trapezium halves both bases.
theorem trapezium "Steiner's trapezium theorem"
trapezoid ABCD
point P = intersect(AD, BC)
point Q = intersect(AC, BD)
prove collinear(P, Q, midpoint(A, B), midpoint(C, D))
