# The altitude on a hypotenuse is the geometric mean of the two parts it makes.
theorem geometric_mean "Geometric mean theorem"
point A, C
point B on perpendicular(C, CA)
point H = foot(C, AB)
prove CH = sqrt(AH * HB)
