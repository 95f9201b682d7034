# On each side of a cevian AD, a circle inside the circumcircle and on A's side of BC touches AD, BC and the circumcircle.
# The line of their centres passes through the incentre. Here the two circles are constructed and shown to touch:
# the chord between the points of contact with AD and BC passes through the incentre.
theorem sawayama_thebault "The Sawayama–Thébault theorem"
triangle ABC
circle Ω = circumcircle(ABC)
point I = incenter(ABC)
point D on segment(B, C)
line l = angle_bisector(A, D, B)
line m = angle_bisector(A, D, C)
point E = intersect(perpendicular(I, l), BC)
point F = intersect(perpendicular(I, m), BC)
point P = intersect(perpendicular(E, BC), l)
point Q = intersect(perpendicular(F, BC), m)
prove tangent(AD, circle(P, E)), tangent_internally(circle(P, E), Ω)
prove tangent(AD, circle(Q, F)), tangent_internally(circle(Q, F), Ω)
prove collinear(P, I, Q)
