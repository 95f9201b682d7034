# The incircle touches a side at the distance s − a from the corner A.
theorem tangent_length "The tangents to the incircle"
triangle A, B, C
point F = foot(incenter(A, B, C), AB)
prove AF = (AB + AC - BC) / 2
