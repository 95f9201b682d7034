# Three points that divide the sides in signed ratios whose product is −1 are collinear.
theorem menelaus_converse "The converse of Menelaus's theorem"
triangle A, B, C
point D on BC
point E on CA
point F on AB
assume ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = -1
prove collinear(D, E, F)
