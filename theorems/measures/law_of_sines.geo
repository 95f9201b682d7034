# Each side is the circumcircle's diameter times the sine of the opposite angle.
theorem law_of_sines "Law of sines"
triangle A, B, C
number R = radius(circumcircle(A, B, C))
prove BC / sin(∠BAC) = CA / sin(∠CBA) = 2 * R
