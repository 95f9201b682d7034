# The mirror images of three concurrent cevians in the angle bisectors are concurrent.
theorem isogonal_conjugate "Isogonal conjugate"
triangle A, B, C
point P
line a = reflect(AP, angle_bisector(C, A, B))
line b = reflect(BP, angle_bisector(A, B, C))
line c = reflect(CP, angle_bisector(B, C, A))
prove concurrent(a, b, c)
