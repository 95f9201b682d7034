# In an acute triangle AD = AE, and the perpendicular bisectors of BD and CE meet the arcs AB and AC at F and G. Then DE ∥ FG.
theorem imo_2018_1 "IMO 2018, problem 1"
acute triangle ABC
point D on segment(A, B)
point E = intersect(segment(A, C), circle(A, D))
point F = intersect(perpendicular_bisector(B, D), other_arc(A, C, B))
point G = intersect(perpendicular_bisector(C, E), other_arc(A, B, C))
prove DE ∥ FG
