# In an acute triangle, the distances from the circumcentre to the sides add up to R + r.
theorem carnot_distances "Carnot's theorem on the circumcentre"
triangle A, B, C
point O = circumcenter(A, B, C)
assume inside(O, A, B, C)
prove dist(O, AB) + dist(O, BC) + dist(O, CA) = OA + radius(incircle(A, B, C))
