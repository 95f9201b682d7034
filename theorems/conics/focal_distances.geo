# The product of the distances of the foci from a tangent of an ellipse is the same for all tangents.
theorem focal_distances "The foci and a tangent"
triangle FGP
conic e = ellipse(F, G, P)
point Q on e
line l = tangent(P, e)
line m = tangent(Q, e)
prove dist(F, l) * dist(G, l) = dist(F, m) * dist(G, m)
