# Weitzenböck's inequality a² + b² + c² ≥ 4√3·S: the gap is twice the squared distance from A
# to the tip of the equilateral triangle on its side of BC.
theorem imo_1961_2_equality "IMO 1961, problem 2, as an identity"
triangle A, B, C
point D = intersect(circle(B, C), circle(C, B))
assume same_side(A, D, BC)
prove AB^2 + BC^2 + CA^2 - 4 * sqrt(3) * area(A, B, C) = 2 * AD^2
