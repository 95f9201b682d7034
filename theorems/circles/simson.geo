# The feet of the perpendiculars from a point of the circumcircle lie on a line.
theorem simson "Simson line"
triangle A, B, C
point P on circumcircle(A, B, C)
point D = foot(P, BC)
point E = foot(P, CA)
point F = foot(P, AB)
prove collinear(D, E, F)
