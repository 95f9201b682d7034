# A parabola reflects the rays from its focus at right angles to the directrix.
theorem parabola_mirror "The mirror property of the parabola"
point F
line d
conic p = parabola(F, d)
point P on p
prove reflect(FP, tangent(P, p)) ⟂ d
