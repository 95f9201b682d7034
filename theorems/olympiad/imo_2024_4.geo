# In a triangle with AB < AC < BC, the other tangents of the incircle parallel to AC and AB meet BC at X and Y.
# AI meets the circumcircle again at P, and K and L are the midpoints of AC and AB. Then ∠KIL + ∠YPX = 180°.
theorem imo_2024_4 "IMO 2024, problem 4"
triangle ABC such that AB < AC < BC
point I = incenter(ABC)
circle ω = incircle(ABC)
point X on BC such that X != C, tangent(parallel(X, AC), ω)
point Y on BC such that Y != B, tangent(parallel(Y, AB), ω)
point P = intersect(AI, circumcircle(ABC)) other than A
point K = midpoint(AC)
point L = midpoint(AB)
prove ∠KIL + ∠YPX = 180
