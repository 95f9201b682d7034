# A diagonal of a regular pentagon is the golden ratio times a side.
theorem golden_pentagon "The diagonal of a regular pentagon"
regular polygon ABCDE
prove AC / AB = (1 + sqrt(5)) / 2
