# In a convex cyclic quadrilateral, the product of the diagonals is the sum of the products of opposite sides.
theorem ptolemy "Ptolemy's theorem"
circle k
point A, B, C, D on k
assume convex(A, B, C, D)
prove AC * BD = AB * CD + AD * BC
