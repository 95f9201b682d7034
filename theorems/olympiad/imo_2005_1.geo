# A convex hexagon with equal sides has two corners on each side of an equilateral triangle.
# Its three long diagonals pass through one point.
theorem imo_2005_1 "IMO 2005, problem 1"
equilateral triangle ABC
point A1, A2 on segment(B, C)
point B1, B2 on segment(C, A)
point C1, C2 on segment(A, B)
assume convex(A1, A2, B1, B2, C1, C2)
assume A1A2 = A2B1 = B1B2 = B2C1 = C1C2 = C2A1
prove concurrent(A1B2, B1C2, C1A2)
