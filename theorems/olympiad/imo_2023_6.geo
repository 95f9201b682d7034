# Three isosceles triangles stand inside an equilateral one on its sides, and the angles at their tips A1, B1 and C1 add up to 480°.
# Their legs meet at A2, B2 and C2. The circles AA1A2, BB1B2 and CC1C2 pass through two common points.
theorem imo_2023_6 "IMO 2023, problem 6"
equilateral triangle ABC
point A1 such that inside(A1, A, B, C), BA1 = A1C
point B1 such that inside(B1, A, B, C), CB1 = B1A
point C1 such that inside(C1, A, B, C), AC1 = C1B
assume ∠BA1C + ∠CB1A + ∠AC1B = 480
point A2 = intersect(BC1, CB1)
point B2 = intersect(CA1, AC1)
point C2 = intersect(AB1, BA1)
prove coaxial(circumcircle(A, A1, A2), circumcircle(B, B1, B2), circumcircle(C, C1, C2))
