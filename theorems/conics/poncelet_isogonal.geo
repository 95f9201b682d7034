# The two tangents from a point to an ellipse make equal angles with the lines to the foci.
theorem poncelet_isogonal "Poncelet's theorem on two tangents"
triangle FGP
conic e = ellipse(F, G, P)
point Q on e
point T = intersect(tangent(P, e), tangent(Q, e))
prove ∡PTF = ∡GTQ
