# A triangle with two equal angles is isosceles.
theorem equal_base_angles "Equal angles face equal sides"
triangle A, B, C
assume angle(A, B, C) = angle(A, C, B)
prove AB = AC
