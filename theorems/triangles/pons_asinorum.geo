# The angles at the base of an isosceles triangle are equal.
theorem pons_asinorum "Pons asinorum"
point B, C
point A on perpendicular_bisector(B, C)
prove angle(A, B, C) = angle(A, C, B)
