# The area enclosed by three cevians that divide the sides in the ratios x, y and z.
theorem routh "Routh's theorem"
triangle A, B, C
number x, y, z
point D = dilate(C, B, x / (1 + x))
point E = dilate(A, C, y / (1 + y))
point F = dilate(B, A, z / (1 + z))
number share = (x * y * z - 1)^2 / ((x * y + x + 1) * (y * z + y + 1) * (z * x + z + 1))
prove signed_area(intersect(AD, BE), intersect(BE, CF), intersect(CF, AD)) = share * signed_area(A, B, C)
