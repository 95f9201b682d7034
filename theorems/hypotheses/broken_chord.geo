# The perpendicular from the midpoint of the arc ABC to the longer chord AB halves the path from A through B to C.
theorem broken_chord "Archimedes's broken chord"
triangle A, B, C
assume AB > BC
point M = midpoint(arc(A, B, C))
point D = foot(M, AB)
prove AD = DB + BC
