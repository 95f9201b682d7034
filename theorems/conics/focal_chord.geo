# The tangents at the ends of a chord through the focus of a parabola meet on the directrix, at a right angle.
theorem focal_chord "A chord through the focus"
point F
line d
conic p = parabola(F, d)
point P on p
point Q = intersect(PF, p) other than P
prove concurrent(tangent(P, p), tangent(Q, p), d), tangent(P, p) ⟂ tangent(Q, p)
