# From the incentre, a side is seen at a right angle and half the opposite angle.
theorem angle_at_incentre "The angle at the incentre"
triangle A, B, C
point I = incenter(A, B, C)
prove angle(B, I, C) = 90 + angle(B, A, C) / 2
