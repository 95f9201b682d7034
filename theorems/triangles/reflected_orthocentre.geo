# The mirror images of the orthocentre in a side and in its midpoint lie on the circumcircle.
theorem reflected_orthocentre "Reflections of the orthocentre"
triangle A, B, C
point H = orthocenter(A, B, C)
point P = reflect(H, BC)
point Q = reflect(H, midpoint(B, C))
prove concyclic(A, B, C, P, Q)
