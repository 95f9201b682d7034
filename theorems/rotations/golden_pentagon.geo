# A diagonal of a regular pentagon is the golden ratio times a side.
theorem golden_pentagon "The diagonal of a regular pentagon"
point O, A
point B = rotate(A, O, 72)
point C = rotate(B, O, 72)
prove AC / AB = (1 + sqrt(5)) / 2
