# Reflect a tangent of the circumcircle of an acute triangle in the three sides.
# The circumcircle of the triangle that the images bound touches that of the first.
theorem imo_2011_6 "IMO 2011, problem 6"
acute triangle ABC
circle Γ = circumcircle(ABC)
point T on Γ
line l = tangent(T, Γ)
line a = reflect(l, BC)
line b = reflect(l, CA)
line c = reflect(l, AB)
point A' = intersect(b, c)
point B' = intersect(c, a)
point C' = intersect(a, b)
circle ω = circumcircle(A'B'C')
prove tangent(ω, Γ)
