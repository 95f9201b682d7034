# P lies inside a convex quadrilateral, with ∠PAD : ∠PBA : ∠DPA = 1 : 2 : 3 = ∠CBP : ∠BAP : ∠BPC.
# The bisectors of ADP and PCB meet on the perpendicular bisector of AB. The angles give D and C from the triangle ABP.
theorem imo_2020_1 "IMO 2020, problem 1"
triangle ABP such that signed_area(ABP) > 0
point D = intersect(line_at(A, AP, ∠PBA / 2), line_at(P, PA, -3 * ∠PBA / 2))
point C = intersect(line_at(B, BP, -∠BAP / 2), line_at(P, PB, 3 * ∠BAP / 2))
assume convex(A, B, C, D), inside(P, A, B, C, D)
prove concurrent(angle_bisector(A, D, P), angle_bisector(P, C, B), perpendicular_bisector(A, B))
