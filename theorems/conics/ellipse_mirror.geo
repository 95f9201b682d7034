# A ray from one focus of an ellipse is reflected to the other.
theorem ellipse_mirror "The mirror property of the ellipse"
triangle FGP
prove tangent(P, ellipse(F, G, P)) = external_bisector(F, P, G)
