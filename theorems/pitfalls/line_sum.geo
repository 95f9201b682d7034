# Half true: AP + PB = AB only if P lies between A and B.
theorem line_sum "The parts of a segment"
point A, B
point P on AB
prove AP + PB = AB
expect partial
