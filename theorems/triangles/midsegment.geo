# The segment between the midpoints of two sides is parallel to the third, and half as long.
theorem midsegment "Midsegment theorem"
triangle A, B, C
point M = midpoint(A, B)
point N = midpoint(A, C)
prove parallel(MN, BC)
prove BC = 2 * MN
