# The mirror images of three concurrent cevians in the angle bisectors are concurrent.
theorem isogonal_conjugate "Isogonal conjugate"
triangle A, B, C
point P
line a = line(A, reflect(P, angle_bisector(C, A, B)))
line b = line(B, reflect(P, angle_bisector(A, B, C)))
line c = line(C, reflect(P, angle_bisector(B, C, A)))
prove concurrent(a, b, c)
