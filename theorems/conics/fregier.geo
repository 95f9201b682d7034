# The chords of a conic that are seen from one of its points at a right angle meet the normal there in one point.
theorem fregier "Frégier's theorem"
point F
line d
conic p = parabola(F, d)
point P, A, B on p
point A' = intersect(perpendicular(P, PA), p) other than P
point B' = intersect(perpendicular(P, PB), p) other than P
prove concurrent(AA', BB', perpendicular(P, tangent(P, p)))
