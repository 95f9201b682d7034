# Three circles inside a triangle touch each other, and each touches two sides. The lines from each corner to the point
# where the two far circles touch pass through one point, the Ajima–Malfatti point.
# The figure is built from the circles, which touch where the incircle of their centres touches its sides.
theorem malfatti "Malfatti's circles"
triangle XYZ
point D = foot(incenter(XYZ), YZ)
point E = foot(incenter(XYZ), ZX)
point F = foot(incenter(XYZ), XY)
line a = external_tangents(circle(Y, D), circle(Z, D))
line b = external_tangents(circle(Z, E), circle(X, E))
line c = external_tangents(circle(X, F), circle(Y, F))
assume opposite_sides(foot(Y, a), X, YZ), opposite_sides(foot(Z, b), Y, ZX), opposite_sides(foot(X, c), Z, XY)
point A = intersect(b, c)
point B = intersect(c, a)
point C = intersect(a, b)
prove concurrent(AD, BE, CF)
