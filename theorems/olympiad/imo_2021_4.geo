# A convex quadrilateral has an inscribed circle about I. The circle AIC meets BA beyond A at X, BC beyond C at Z,
# and AD and CD beyond D at Y and T. Then ADTX and CDYZ have the same perimeter.
theorem imo_2021_4 "IMO 2021, problem 4"
quadrilateral ABCD
point I such that inside(I, A, B, C, D), dist(I, AB) = dist(I, BC) = dist(I, CD) = dist(I, DA)
circle Ω = circumcircle(AIC)
point X = intersect(BA, Ω) other than A
point Z = intersect(BC, Ω) other than C
point Y = intersect(AD, Ω) other than A
point T = intersect(CD, Ω) other than C
assume between(B, A, X), between(B, C, Z), between(A, D, Y), between(C, D, T)
prove perimeter(ADTX) = perimeter(CDYZ)
