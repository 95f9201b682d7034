# The diagonals of a parallelogram bisect each other.
theorem parallelogram "The diagonals of a parallelogram"
triangle A, B, C
point D = intersect(parallel(A, BC), parallel(C, AB))
point O = intersect(AC, BD)
prove AO = OC
prove BO = OD
