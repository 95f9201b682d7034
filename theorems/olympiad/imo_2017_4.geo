# S is the midpoint of RT, and J lies on the shorter arc RS of a circle. The circumcircle of JST meets the tangent at R
# twice, nearer to R at A. AJ meets the first circle again at K. Then KT touches the second.
theorem imo_2017_4 "IMO 2017, problem 4"
triangle R, S, J
assume angle(R, J, S) > 90
circle Ω = circumcircle(R, S, J)
point T = reflect(R, S)
circle Γ = circumcircle(J, S, T)
point A, B = intersect(tangent(R, Ω), Γ)
assume RA < RB
point K = intersect(AJ, Ω) other than J
prove tangent(KT, Γ)
