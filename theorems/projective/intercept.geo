# A parallel to one side of a triangle cuts the other two in proportion.
theorem intercept "Intercept theorem"
triangle A, B, C
point D on AB
point E = intersect(parallel(D, BC), AC)
prove AD / AB = AE / AC = DE / BC
