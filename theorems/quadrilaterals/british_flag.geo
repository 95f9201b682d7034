# The squared distances from a point to opposite corners of a rectangle have the same sum for both pairs.
theorem british_flag "British flag theorem"
rectangle ABCD
point P
prove PA^2 + PC^2 = PB^2 + PD^2
