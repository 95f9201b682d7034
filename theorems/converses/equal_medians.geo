# A triangle with two equal medians is isosceles.
theorem equal_medians "Two equal medians"
triangle A, B, C
point E = midpoint(C, A)
point F = midpoint(A, B)
assume BE = CF
prove AB = AC
