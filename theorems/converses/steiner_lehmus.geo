# A triangle with two equal internal bisectors is isosceles.
theorem steiner_lehmus "Steiner-Lehmus theorem"
triangle A, B, C
point E = intersect(angle_bisector(A, B, C), CA)
point F = intersect(angle_bisector(B, C, A), AB)
assume BE = CF
prove AB = AC
