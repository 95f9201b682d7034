# Circles about M and N, the first the smaller, meet at A and B. MN meets them at C and D, in the order C, M, N, D.
# P is the circumcentre of ACD, AP meets the circles again at E and F, and H is the orthocentre of PMN.
# The parallel to AP through H touches the circumcircle of BEF.
theorem imo_2025_2 "IMO 2025, problem 2"
triangle AMN such that MA < NA
circle Ω = circle(M, A)
circle Γ = circle(N, A)
point B = intersect(Ω, Γ) other than A
point C = intersect(MN, Ω)
point D = intersect(MN, Γ)
assume between(C, M, N, D)
point P = circumcenter(ACD)
point E = intersect(AP, Ω) other than A
point F = intersect(AP, Γ) other than A
point H = orthocenter(PMN)
prove tangent(parallel(H, AP), circumcircle(BEF))
