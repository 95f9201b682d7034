# All lines through a point meet a circle at distances with the same product.
theorem intersecting_chords "Intersecting chords and secants"
circle k
point A, B, C, D on k
point P = intersect(AB, CD)
prove PA * PB = PC * PD
