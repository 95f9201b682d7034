# Half true: from opposite sides of the chord, the angles add up to 180 degrees instead.
theorem inscribed_school_angle "Inscribed angles on either arc"
circle k
point A, B, C, D on k
prove angle(A, C, B) = angle(A, D, B)
expect partial
