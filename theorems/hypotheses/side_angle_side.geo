# Two triangles that agree in two sides and the angle between them are congruent.
theorem side_angle_side "Side, angle, side"
triangle A, B, C
triangle D, E, F
assume AB = DE, AC = DF, angle(B, A, C) = angle(E, D, F)
prove congruent(A, B, C, D, E, F)
