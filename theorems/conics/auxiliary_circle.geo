# The foot from a focus on a tangent of an ellipse lies on the circle that has the major axis as a diameter.
theorem auxiliary_circle "The auxiliary circle"
triangle FGP
conic e = ellipse(F, G, P)
prove foot(F, tangent(P, e)) on circle(center(e), (PF + PG) / 2)
