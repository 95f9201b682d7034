# All points of an ellipse have the same sum of distances from the foci.
theorem gardeners_ellipse "The gardener's ellipse"
triangle FGP
point Q on ellipse(F, G, P)
prove QF + QG = PF + PG
