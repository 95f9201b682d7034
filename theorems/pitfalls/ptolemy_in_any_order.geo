# Half true: AC and BD must be the diagonals.
theorem ptolemy_in_any_order "Ptolemy's theorem in any order"
circle k
point A, B, C, D on k
prove AC * BD = AB * CD + AD * BC
expect partial
