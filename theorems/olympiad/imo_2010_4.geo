# The lines from the corners through an inner point P meet the circumcircle again at K, L and M.
# The tangent at C meets AB at S. If SC = SP, then MK = ML.
theorem imo_2010_4 "IMO 2010, problem 4"
triangle A, B, C
circle k = circumcircle(A, B, C)
point S = intersect(tangent(C, k), AB)
point P such that inside(P, A, B, C), SC = SP
point K = intersect(AP, k) other than A
point L = intersect(BP, k) other than B
point M = intersect(CP, k) other than C
prove MK = ML
