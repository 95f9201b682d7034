# Three cevians through one point divide the sides in ratios whose product is 1.
theorem ceva "Ceva's theorem"
triangle A, B, C
point P
point D = intersect(AP, BC)
point E = intersect(BP, CA)
point F = intersect(CP, AB)
prove ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = 1
