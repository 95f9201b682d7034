# Three cevians that divide the sides in ratios whose product is 1 are concurrent.
theorem ceva_converse "The converse of Ceva's theorem"
triangle A, B, C
point D on BC
point E on CA
point F on AB
assume ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = 1
prove concurrent(AD, BE, CF)
