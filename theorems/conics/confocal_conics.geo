# An ellipse and a hyperbola with the same foci cross at right angles.
theorem confocal_conics "Confocal conics"
triangle FGP
prove tangent(P, ellipse(F, G, P)) ⟂ tangent(P, hyperbola(F, G, P))
