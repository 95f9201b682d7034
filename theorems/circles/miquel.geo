# Take a point on each side. The three circles through a corner and the points next to it have a common point.
theorem miquel "Miquel's pivot theorem"
triangle A, B, C
point D on BC
point E on CA
point F on AB
point M = intersect(circumcircle(A, E, F), circumcircle(B, F, D)) other than F
prove concyclic(C, D, E, M)
