# If both pairs of opposite sides have the same sum of squares, the diagonals are perpendicular.
theorem orthodiagonal "Perpendicular diagonals"
point A, B, C, D
assume AB^2 + CD^2 = BC^2 + DA^2
prove perpendicular(AC, BD)
