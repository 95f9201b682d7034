# The area of a triangle from its sides.
theorem heron "Heron's formula"
triangle A, B, C
number s = (AB + BC + CA) / 2
prove area(A, B, C) = sqrt(s * (s - AB) * (s - BC) * (s - CA))
