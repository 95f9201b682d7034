# A cevian and the line through the feet of two others that meet on it divide the side harmonically.
theorem harmonic_range "The harmonic range of a quadrangle"
triangle A, B, C
point P
point D = intersect(AP, BC)
point E = intersect(BP, CA)
point F = intersect(CP, AB)
point G = intersect(EF, BC)
prove ratio(B, D, D, C) = -ratio(B, G, G, C)
