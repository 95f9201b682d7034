# The area of a convex cyclic quadrilateral from its sides.
theorem brahmagupta_formula "Brahmagupta's formula"
circle k
point A, B, C, D on k
assume convex(A, B, C, D)
number s = (AB + BC + CD + DA) / 2
prove area(A, B, C, D)^2 = (s - AB) * (s - BC) * (s - CD) * (s - DA)
