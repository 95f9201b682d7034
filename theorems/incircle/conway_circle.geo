# Extend both sides at each corner by the length of the opposite side. The six ends lie on one circle.
theorem conway_circle "Conway circle"
triangle A, B, C
point A1 = dilate(B, A, -BC / AB)
point A2 = dilate(C, A, -BC / AC)
point B1 = dilate(C, B, -CA / BC)
point B2 = dilate(A, B, -CA / BA)
point C1 = dilate(A, C, -AB / CA)
point C2 = dilate(B, C, -AB / CB)
prove concyclic(A1, A2, B1, B2, C1, C2)
