# If two segments cross so that their parts have the same product, their ends lie on one circle.
theorem chords_converse "The converse of the intersecting chords theorem"
triangle A, B, C
point P on segment(A, B)
point D such that between(C, P, D), PA * PB = PC * PD
prove concyclic(A, B, C, D)
