# AD = AE, and the perpendicular bisectors of BD and CE meet the arcs AB and AC at F and G. Then DE ∥ FG.
theorem imo_2018_1 "IMO 2018, problem 1"
triangle A, B, C
circle k = circumcircle(A, B, C)
point D on segment(A, B)
point E = intersect(segment(A, C), circle(A, D))
point F = intersect(perpendicular_bisector(B, D), k)
point G = intersect(perpendicular_bisector(C, E), k)
assume not same_side(F, C, AB)
assume not same_side(G, B, AC)
prove parallel(DE, FG)
