# The sides of a convex quadrilateral touch a circle about I, at P, Q, R and S. The circle AIC meets BA beyond A at X,
# BC beyond C at Z, and AD and CD beyond D at Y and T. Then ADTX and CDYZ have the same perimeter.
theorem imo_2021_4 "IMO 2021, problem 4"
point I
circle Γ center I
point P, Q, R, S on Γ
point A = intersect(tangent(S, Γ), tangent(P, Γ))
point B = intersect(tangent(P, Γ), tangent(Q, Γ))
point C = intersect(tangent(Q, Γ), tangent(R, Γ))
point D = intersect(tangent(R, Γ), tangent(S, Γ))
assume between(A, P, B), between(B, Q, C), between(C, R, D), between(D, S, A)
circle Ω = circumcircle(AIC)
point X = intersect(BA, Ω) other than A
point Z = intersect(BC, Ω) other than C
point Y = intersect(AD, Ω) other than A
point T = intersect(CD, Ω) other than C
assume between(B, A, X), between(B, C, Z), between(A, D, Y), between(C, D, T)
prove perimeter(ADTX) = perimeter(CDYZ)
