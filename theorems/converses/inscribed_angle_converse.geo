# Two points on one side of a segment that see it at the same angle lie on a circle with its ends.
theorem inscribed_angle_converse "The converse of the inscribed angle theorem"
triangle A, B, C
point D such that same_side(C, D, AB), angle(A, D, B) = angle(A, C, B)
prove concyclic(A, B, C, D)
