# Reflect the feet of three concurrent cevians in the midpoints of their sides. The new cevians are concurrent.
theorem isotomic_conjugate "Isotomic conjugate"
triangle A, B, C
point P
point D = reflect(intersect(AP, BC), midpoint(B, C))
point E = reflect(intersect(BP, CA), midpoint(C, A))
point F = reflect(intersect(CP, AB), midpoint(A, B))
prove concurrent(AD, BE, CF)
