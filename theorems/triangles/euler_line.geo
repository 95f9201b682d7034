# The centroid lies on the line from the circumcentre to the orthocentre, a third of the way along.
theorem euler_line "Euler line"
triangle A, B, C
point O = circumcenter(A, B, C)
point G = centroid(A, B, C)
point H = orthocenter(A, B, C)
prove collinear(O, G, H)
prove GH = 2 * OG
