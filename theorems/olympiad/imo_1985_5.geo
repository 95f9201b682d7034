# A circle about O through A and C meets the segments AB and BC again at K and N.
# The circumcircles of ABC and KBN meet again at M. Then OMB is a right angle.
theorem imo_1985_5 "IMO 1985, problem 5"
triangle A, B, C
point K on segment(A, B)
circle k = circumcircle(A, C, K)
point O = center(k)
point N = intersect(BC, k) other than C
assume between(B, N, C)
point M = intersect(circumcircle(A, B, C), circumcircle(K, B, N)) other than B
prove angle(O, M, B) = 90
