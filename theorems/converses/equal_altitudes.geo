# A triangle with two equal altitudes is isosceles.
theorem equal_altitudes "Two equal altitudes"
triangle A, B, C
assume dist(B, CA) = dist(C, AB)
prove AB = AC
