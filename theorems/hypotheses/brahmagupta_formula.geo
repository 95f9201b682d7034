# The area of a convex cyclic quadrilateral from its sides.
theorem brahmagupta_formula "Brahmagupta's formula"
cyclic quadrilateral ABCD
number s = perimeter(ABCD) / 2
prove area(ABCD)^2 = (s - AB) * (s - BC) * (s - CD) * (s - DA)
