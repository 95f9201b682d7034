# If the perpendiculars from the corners of one triangle to the sides of another are concurrent, the same holds the other way.
theorem orthologic "Steiner's orthologic triangles"
triangle A, B, C
triangle D, E, F
assume concurrent(perpendicular(A, EF), perpendicular(B, FD), perpendicular(C, DE))
prove concurrent(perpendicular(D, BC), perpendicular(E, CA), perpendicular(F, AB))
