# If both pairs of opposite sides are parallel, the diagonals bisect each other.
theorem parallelogram_by_conditions "The diagonals of a parallelogram, from its definition"
point A, B, C, D
assume AB ∥ DC, AD ∥ BC
point O = intersect(AC, BD)
prove midpoint(O, A, C), midpoint(O, B, D)
