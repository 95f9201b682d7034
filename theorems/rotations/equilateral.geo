# Two circles, each through the centre of the other, meet at the tip of an equilateral triangle.
theorem equilateral "Euclid's first proposition"
point A, B
point C = intersect(circle(A, B), circle(B, A))
prove AC = BC
prove angle(A, C, B) = 60
