# As a directed angle, a chord looks the same from all points of the circle, and twice as wide from the centre.
theorem inscribed_angle "Inscribed angle theorem"
point O
circle k center O
point A, B, C, D on k
prove dangle(A, C, B) = dangle(A, D, B)
prove dangle(A, O, B) = 2 * dangle(A, C, B)
