# The midpoints of the sides, the feet of the altitudes and the points halfway from the orthocentre
# to the corners lie on one circle.
theorem nine_point_circle "Nine-point circle"
triangle A, B, C
point H = orthocenter(A, B, C)
circle k = circumcircle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
point D = foot(A, BC)
point E = foot(B, CA)
point F = foot(C, AB)
point P = midpoint(A, H)
point Q = midpoint(B, H)
point R = midpoint(C, H)
prove D on k, E on k, F on k
prove P on k, Q on k, R on k
