# BCF has a right angle at B, and A lies on CF beyond F with FA = FB. AC bisects ∠DAB with DA = DC, and AD bisects ∠EAC with
# EA = ED. M is the midpoint of CF, and AMXE a parallelogram. Then BD, FX and ME pass through one point.
theorem imo_2016_1 "IMO 2016, problem 1"
triangle BCF such that ∠FBC = 90
point A on CF such that between(A, F, C), FA = FB
point D = intersect(reflect(AB, AC), perpendicular_bisector(A, C))
point E = intersect(reflect(AC, AD), perpendicular_bisector(A, D))
point M = midpoint(CF)
parallelogram AMXE
prove concurrent(BD, FX, ME)
