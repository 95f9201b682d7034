# The line from a corner through the meeting point of the other two altitudes is an altitude too.
theorem orthocentre "The orthocentre"
triangle A, B, C
point D = foot(A, BC)
point E = foot(B, CA)
point H = intersect(AD, BE)
prove perpendicular(CH, AB)
