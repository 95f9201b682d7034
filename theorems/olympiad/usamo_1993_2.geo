# The diagonals of a convex quadrilateral meet at right angles at E. The mirror images of E in the sides lie on one circle.
theorem usamo_1993_2 "USAMO 1993, problem 2"
triangle A, B, C
point E = foot(B, AC)
point D on BE
assume convex(A, B, C, D)
prove concyclic(reflect(E, AB), reflect(E, BC), reflect(E, CD), reflect(E, DA))
