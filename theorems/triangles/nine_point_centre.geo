# The nine-point circle is half the size of the circumcircle, and its centre is halfway from O to H.
theorem nine_point_centre "The nine-point centre"
triangle A, B, C
point O = circumcenter(A, B, C)
point H = orthocenter(A, B, C)
point D = midpoint(B, C)
point N = circumcenter(D, midpoint(C, A), midpoint(A, B))
prove midpoint(N, O, H)
prove OA = 2 * ND
