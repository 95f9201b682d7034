# False: a median is perpendicular to its side only in an isosceles triangle.
theorem median_is_no_altitude "A median is not an altitude"
triangle A, B, C
point M = midpoint(B, C)
prove perpendicular(AM, BC)
expect refuted
