# Two medians meet on the third, twice as far from the corner as from the side.
theorem centroid "The centroid divides each median 2 : 1"
triangle A, B, C
point D = midpoint(B, C)
point E = midpoint(C, A)
point F = midpoint(A, B)
point G = intersect(AD, BE)
prove collinear(C, G, F)
prove AG = 2 * GD
