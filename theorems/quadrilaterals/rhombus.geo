# The diagonals of a rhombus are perpendicular.
theorem rhombus "The diagonals of a rhombus"
rhombus ABCD
prove AC ⟂ BD
