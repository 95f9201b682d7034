# A circle about A meets the side BC at D and E, and the circumcircle at F and G, in the orders B, D, E, C and A, F, B, C, G.
# The circle BDF meets AB again at K, and the circle CGE meets CA again at L. Then FK and GL meet on the line AO.
theorem imo_2015_4 "IMO 2015, problem 4"
triangle ABC
circle Ω = circumcircle(ABC)
point O = center(Ω)
circle Γ center A
point D, E = intersect(Γ, BC)
point F, G = intersect(Γ, Ω)
assume between(B, D, E, C), convex(A, F, B, C, G)
point K = intersect(circumcircle(BDF), AB) other than B
point L = intersect(circumcircle(CGE), CA) other than C
prove intersect(FK, GL) on AO
