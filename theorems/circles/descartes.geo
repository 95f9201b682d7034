# If four circles touch each other from outside, the square of the sum of their curvatures is twice the sum of the squares.
# The first three touch where the incircle of their centres touches its sides.
define bend(k) = 1 / radius(k)

theorem descartes "Descartes' circle theorem"
triangle ABC
point I = incenter(ABC)
circle a = circle(A, foot(I, AB))
circle b = circle(B, foot(I, BC))
circle c = circle(C, foot(I, CA))
circle d such that tangent_externally(a, d), tangent_externally(b, d), tangent_externally(c, d)
prove (bend(a) + bend(b) + bend(c) + bend(d))^2 = 2 * (bend(a)^2 + bend(b)^2 + bend(c)^2 + bend(d)^2)
