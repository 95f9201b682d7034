# The chord that two circles share is perpendicular to the line of their centres, which halves it.
theorem common_chord "The common chord"
point A, B
circle k center A
circle m center B
point P, Q = intersect(k, m)
prove perpendicular(PQ, AB)
prove on(midpoint(P, Q), AB)
