# Neighbouring trisectors of the angles of a triangle meet in the corners of an equilateral triangle.
theorem morley "Morley's trisector theorem"
triangle A, B, C
point D = intersect(trisector(C, B, A), trisector(B, C, A))
point E = intersect(trisector(A, C, B), trisector(C, A, B))
point F = intersect(trisector(B, A, C), trisector(A, B, C))
prove equilateral(DEF)
