# D and E lie on the sides AB and AC of an acute triangle, with AD = AE. The perpendicular bisectors of BD and CE
# meet the shorter arcs AB and AC at F and G. Then DE is parallel to FG.
theorem imo_2018_1 "IMO 2018, problem 1"
triangle A, B, C
assume ∠BAC < 90, ∠ABC < 90, ∠BCA < 90
circle k = circumcircle(A, B, C)
point D on segment(A, B)
point E on segment(A, C)
assume AD = AE
point F = intersect(perpendicular_bisector(B, D), k)
point G = intersect(perpendicular_bisector(C, E), k)
assume not same_side(F, C, AB), not same_side(G, B, AC)
prove parallel(DE, FG)
