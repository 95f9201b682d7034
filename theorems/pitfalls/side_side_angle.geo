# Half true: two sides and an angle that is not between them may leave two triangles.
theorem side_side_angle "Side, side, angle"
triangle A, B, C
triangle D, E, F
assume AB = DE, BC = EF, angle(B, A, C) = angle(E, D, F)
prove congruent(A, B, C, D, E, F)
expect partial
