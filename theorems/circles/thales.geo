# The angle in a semicircle is a right angle.
theorem thales "Thales's theorem"
point A, B
point C on diameter(A, B)
prove CA ⟂ CB
