# In a convex cyclic quadrilateral, the product of the diagonals is the sum of the products of opposite sides.
theorem ptolemy "Ptolemy's theorem"
cyclic quadrilateral ABCD
prove AC * BD = AB * CD + AD * BC
