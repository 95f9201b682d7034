# A triangle with two internal bisectors of equal length is isosceles.
theorem steiner_lehmus "Steiner–Lehmus theorem"
triangle A, B, C
point D = intersect(angle_bisector(A, B, C), AC)
point E = intersect(angle_bisector(A, C, B), AB)
assume BD = CE
prove AB = AC
