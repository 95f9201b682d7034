# In an acute triangle, reflect each side of the orthic triangle in the matching side of the contact triangle.
# The three images bound a triangle whose corners lie on the incircle.
theorem imo_2000_6 "IMO 2000, problem 6"
acute triangle ABC
circle ω = incircle(ABC)
point H1 = foot(A, BC)
point H2 = foot(B, CA)
point H3 = foot(C, AB)
point T1 = foot(center(ω), BC)
point T2 = foot(center(ω), CA)
point T3 = foot(center(ω), AB)
line l1 = reflect(H2H3, T2T3)
line l2 = reflect(H3H1, T3T1)
line l3 = reflect(H1H2, T1T2)
prove intersect(l2, l3) on ω, intersect(l3, l1) on ω, intersect(l1, l2) on ω
