# The ratio in which a point divides one cevian is the sum of those in which the other two divide the sides.
theorem van_aubel_cevians "Van Aubel's theorem on cevians"
triangle A, B, C
point P
point D = intersect(AP, BC)
point E = intersect(BP, CA)
point F = intersect(CP, AB)
prove ratio(A, P, P, D) = ratio(A, E, E, C) + ratio(A, F, F, B)
