# The lines from the corners to the points where the excircles touch the sides meet on the line
# through the incentre and the centroid.
theorem nagel_point "Nagel point and Nagel line"
triangle A, B, C
point D = foot(excenter(A, B, C), BC)
point E = foot(excenter(B, C, A), CA)
point F = foot(excenter(C, A, B), AB)
point N = intersect(AD, BE)
point I = incenter(A, B, C)
point G = centroid(A, B, C)
prove collinear(C, N, F)
prove collinear(I, G, N)
