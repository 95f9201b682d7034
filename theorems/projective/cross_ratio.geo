# Projecting four points of a line from a point to another line keeps their cross-ratio.
theorem cross_ratio "The cross-ratio under projection"
line l, m
point O
point A, B, C, D on l
point A' = intersect(OA, m)
point B' = intersect(OB, m)
point C' = intersect(OC, m)
point D' = intersect(OD, m)
prove ratio(A, C, B, C) / ratio(A, D, B, D) = ratio(A', C', B', C') / ratio(A', D', B', D')
