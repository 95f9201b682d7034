# Two tangents of a parabola meet at T. The median from T to their chord is parallel to the axis, and the parabola halves it.
theorem archimedes_triangle "Archimedes' triangle"
point F
line d
conic p = parabola(F, d)
point P, Q on p
point T = intersect(tangent(P, p), tangent(Q, p))
point M = midpoint(PQ)
prove TM ⟂ d, midpoint(TM) on p
