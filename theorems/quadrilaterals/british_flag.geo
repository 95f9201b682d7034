# The squared distances from a point to opposite corners of a rectangle have the same sum for both pairs.
theorem british_flag "British flag theorem"
point A, B, P
point C on perpendicular(B, AB)
point D = translate(C, B, A)
prove PA^2 + PC^2 = PB^2 + PD^2
