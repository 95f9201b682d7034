# In an acute triangle, the distances from the circumcentre to the sides add up to R + r.
theorem carnot_distances "Carnot's theorem on the circumcentre"
acute triangle ABC
point O = circumcenter(ABC)
prove dist(O, AB) + dist(O, BC) + dist(O, CA) = OA + radius(incircle(ABC))
