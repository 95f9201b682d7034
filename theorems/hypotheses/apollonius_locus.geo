# The points twice as far from A as from B lie on the circle whose diameter divides AB in that ratio, inside and out.
theorem apollonius_locus "The circle of Apollonius"
point A, B
point P such that PA = 2 * PB
point C = dilate(B, A, 2/3)
point D = dilate(B, A, 2)
prove on(P, diameter(C, D))
