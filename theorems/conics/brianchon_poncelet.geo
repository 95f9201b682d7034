# The centre of a conic through the corners and the orthocentre of a triangle lies on the nine-point circle.
theorem brianchon_poncelet "The Brianchon–Poncelet theorem"
triangle ABC
point P
conic h = conic(A, B, C, orthocenter(ABC), P)
prove center(h) on circumcircle(midpoint(BC), midpoint(CA), midpoint(AB))
