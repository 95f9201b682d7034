# In an acute triangle with AB < AC, S halves the arc BAC. The altitude from A meets BS at D and the circumcircle again at E.
# The parallel to BC through D meets BE at L, and the circle BDL meets the circumcircle again at P.
# Its tangent at P meets BS on the bisector at A.
theorem imo_2023_2 "IMO 2023, problem 2"
acute triangle ABC such that AB < AC
circle Ω = circumcircle(ABC)
point S = midpoint(arc(B, A, C))
point D = intersect(perpendicular(A, BC), BS)
point E = intersect(perpendicular(A, BC), Ω) other than A
point L = intersect(parallel(D, BC), BE)
circle ω = circumcircle(BDL)
point P = intersect(ω, Ω) other than B
prove intersect(tangent(P, ω), BS) on angle_bisector(B, A, C)
