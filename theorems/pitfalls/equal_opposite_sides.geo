# Half true: the quadrilateral is a parallelogram, unless it crosses itself.
theorem equal_opposite_sides "Equal opposite sides"
triangle A, B, C
point D such that CD = AB, AD = BC
prove parallel(AB, CD)
expect partial
