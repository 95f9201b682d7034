# A bisector meets the circumcircle again equally far from the other two corners, the incentre and an excentre.
theorem trillium "Trillium theorem"
triangle A, B, C
point I = incenter(A, B, C)
point J = excenter(A, B, C)
point M = intersect(AI, circumcircle(A, B, C)) other than A
prove MB = MC = MI = MJ
