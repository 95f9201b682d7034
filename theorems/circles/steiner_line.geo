# The mirror images of a point of the circumcircle in the sides lie on a line through the orthocentre.
theorem steiner_line "Steiner line"
triangle A, B, C
point P on circumcircle(A, B, C)
point H = orthocenter(A, B, C)
point D = reflect(P, BC)
point E = reflect(P, CA)
point F = reflect(P, AB)
prove collinear(H, D, E, F)
