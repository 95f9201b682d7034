# False, though no drawing and no machine number could show it.
theorem almost_root_two "A decimal is not the square root of 2"
point A, B
point C = rotate(A, B, 90)
prove AC = 1.41421356237309504880 * AB
expect refuted
