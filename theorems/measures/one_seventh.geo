# The cevians to the points a third of the way along each side enclose a seventh of the triangle.
theorem one_seventh "The one-seventh triangle"
triangle A, B, C
point D = dilate(C, B, 1/3)
point E = dilate(A, C, 1/3)
point F = dilate(B, A, 1/3)
point P = intersect(AD, BE)
point Q = intersect(BE, CF)
point R = intersect(CF, AD)
prove area(A, B, C) = 7 * area(P, Q, R)
