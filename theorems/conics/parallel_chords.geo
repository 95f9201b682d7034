# The midpoints of parallel chords of a conic lie on a line through its centre.
theorem parallel_chords "Conjugate diameters"
point A, B, C, D, E
conic c = conic(A, B, C, D, E)
point F = intersect(parallel(C, AB), c) other than C
prove collinear(midpoint(AB), midpoint(CF), center(c))
