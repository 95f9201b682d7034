# A path that goes from side to side, always parallel to the third side, closes after six steps.
theorem thomsen "Thomsen's figure"
triangle A, B, C
point P on BC
point Q = intersect(parallel(P, CA), AB)
point R = intersect(parallel(Q, BC), CA)
point S = intersect(parallel(R, AB), BC)
point T = intersect(parallel(S, CA), AB)
point U = intersect(parallel(T, BC), CA)
prove parallel(UP, AB)
