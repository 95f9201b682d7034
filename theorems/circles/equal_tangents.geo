# The tangents from a point to a circle are equally long.
theorem equal_tangents "The two tangents from a point"
point O, P
circle k center O
line l, m = tangent(P, k)
point S = foot(O, l)
point T = foot(O, m)
prove PS = PT
