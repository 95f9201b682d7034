# The three circles that pass through one corner and touch a side at the next have a common point,
# which makes the same angle with all three sides.
theorem brocard_point "Brocard point"
triangle A, B, C
point U = intersect(perpendicular_bisector(A, B), perpendicular(B, BC))
point V = intersect(perpendicular_bisector(B, C), perpendicular(C, CA))
point P = intersect(circle(U, B), circle(V, B)) other than B
prove dangle(B, A, P) = dangle(C, B, P) = dangle(A, C, P)
