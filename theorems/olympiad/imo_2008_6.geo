# In a convex quadrilateral with BA ≠ BC, a circle ω touches the ray BA beyond A, the ray BC beyond C, and the lines AD and CD.
# Then the common external tangents of the incircles of ABC and ADC meet on ω.
theorem imo_2008_6 "IMO 2008, problem 6"
quadrilateral ABCD such that BA != BC
circle ω such that tangent(BA, ω), tangent(BC, ω), tangent(AD, ω), tangent(CD, ω)
assume between(B, A, foot(center(ω), BA)), between(B, C, foot(center(ω), BC))
line l, m = external_tangents(incircle(ABC), incircle(ADC))
prove intersect(l, m) on ω
