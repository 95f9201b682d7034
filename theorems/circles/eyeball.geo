# The tangents from the centre of each of two circles to the other cut equal chords from the two.
theorem eyeball "Eyeball theorem"
point A, B
circle a center A
circle b center B
point P = intersect(tangent(A, b), a)
point Q = intersect(tangent(B, a), b)
prove dist(P, AB) = dist(Q, AB)
