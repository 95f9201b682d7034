# A line divides the sides of a triangle in signed ratios whose product is −1.
theorem menelaus "Menelaus's theorem"
triangle A, B, C
point D on BC
point E on CA
point F = intersect(DE, AB)
prove ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = -1
