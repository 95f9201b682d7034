# An exterior angle is the sum of the two interior angles away from it.
theorem exterior_angle "Exterior angle theorem"
triangle A, B, C
point D = reflect(B, C)
prove angle(A, C, D) = angle(C, A, B) + angle(A, B, C)
