# The squared distance from the circumcentre to the incentre is R(R − 2r).
theorem euler_distance "Euler's distance formula"
triangle A, B, C
point O = circumcenter(A, B, C)
point I = incenter(A, B, C)
number R = radius(circumcircle(A, B, C))
number r = radius(incircle(A, B, C))
prove OI^2 = R * (R - 2 * r)
