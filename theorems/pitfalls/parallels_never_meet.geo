# Impossible: a side and the parallel to it through the third corner have no common point.
theorem parallels_never_meet "Parallels never meet"
triangle A, B, C
point X = intersect(AB, parallel(C, AB))
prove collinear(A, B, X)
expect inconsistent
