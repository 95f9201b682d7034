# Two perpendicular lines through the orthocentre cut a segment from each side. The three midpoints are collinear.
theorem droz_farny "Droz-Farny line"
triangle A, B, C
point H = orthocenter(A, B, C)
line l through H
line m = perpendicular(H, l)
point D = midpoint(intersect(l, BC), intersect(m, BC))
point E = midpoint(intersect(l, CA), intersect(m, CA))
point F = midpoint(intersect(l, AB), intersect(m, AB))
prove collinear(D, E, F)
