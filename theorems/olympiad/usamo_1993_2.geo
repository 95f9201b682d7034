# The diagonals of a convex quadrilateral meet at right angles at E. The mirror images of E in the sides lie on one circle.
theorem usamo_1993_2 "USAMO 1993, problem 2"
quadrilateral ABCD such that AC ⟂ BD
point E = intersect(AC, BD)
prove concyclic(reflect(E, AB), reflect(E, BC), reflect(E, CD), reflect(E, DA))
