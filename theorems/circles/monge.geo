# The common external tangents of three circles, taken two at a time, meet in three points of a line.
theorem monge "Monge's theorem"
circle a, b, c
line l, l' = external_tangents(b, c)
line m, m' = external_tangents(c, a)
line n, n' = external_tangents(a, b)
prove collinear(intersect(l, l'), intersect(m, m'), intersect(n, n'))
