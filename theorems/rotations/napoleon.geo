# The centres of equilateral triangles built the same way on the sides form an equilateral triangle.
theorem napoleon "Napoleon's theorem"
triangle A, B, C
point D = rotate(B, C, 60)
point E = rotate(C, A, 60)
point F = rotate(A, B, 60)
point X = centroid(B, C, D)
point Y = centroid(C, A, E)
point Z = centroid(A, B, F)
prove equilateral(XYZ)
