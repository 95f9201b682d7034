# The diagonals of a rhombus are perpendicular.
theorem rhombus "The diagonals of a rhombus"
point A, B
point C on circle(B, A)
point D = translate(C, B, A)
prove perpendicular(AC, BD)
