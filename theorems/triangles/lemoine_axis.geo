# The tangents to the circumcircle at the corners meet the opposite sides on one line.
theorem lemoine_axis "Lemoine axis"
triangle A, B, C
circle k = circumcircle(A, B, C)
point D = intersect(tangent(A, k), BC)
point E = intersect(tangent(B, k), CA)
point F = intersect(tangent(C, k), AB)
prove collinear(D, E, F)
