# Each point of y = x² is as far from (0, 1/4) as from the line y = −1/4.
theorem parabola "The focus of a parabola"
number x
point P = (x, x^2)
point F = (0, 0.25)
line d = line((0, -0.25), (1, -0.25))
prove PF = dist(P, d)
