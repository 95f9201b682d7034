# Project each corner on a line, and from there drop a perpendicular to the opposite side. The three are concurrent.
theorem orthopole "Orthopole"
triangle A, B, C
line l
point D = foot(A, l)
point E = foot(B, l)
point F = foot(C, l)
prove concurrent(perpendicular(D, BC), perpendicular(E, CA), perpendicular(F, AB))
