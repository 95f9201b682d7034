# The circumcircles of the four triangles that four lines form have a common point.
theorem miquel_point "The Miquel point of four lines"
triangle A, B, C
point E on CA
point F on AB
point D = intersect(EF, BC)
point M = intersect(circumcircle(A, B, C), circumcircle(A, E, F)) other than A
prove concyclic(B, D, F, M)
prove concyclic(C, D, E, M)
