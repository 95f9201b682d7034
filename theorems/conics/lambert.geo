# The circle through the corners of a triangle whose sides touch a parabola passes through the focus.
theorem lambert "Lambert's theorem"
point F
line d
conic p = parabola(F, d)
point P, Q, R on p
point A = intersect(tangent(Q, p), tangent(R, p))
point B = intersect(tangent(R, p), tangent(P, p))
point C = intersect(tangent(P, p), tangent(Q, p))
prove F on circumcircle(ABC)
