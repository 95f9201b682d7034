# The orthocentre of a triangle whose sides touch a parabola lies on the directrix.
theorem steiner_directrix "Steiner's theorem on the directrix"
point F
line d
conic p = parabola(F, d)
point P, Q, R on p
point A = intersect(tangent(Q, p), tangent(R, p))
point B = intersect(tangent(R, p), tangent(P, p))
point C = intersect(tangent(P, p), tangent(Q, p))
prove orthocenter(ABC) on d
