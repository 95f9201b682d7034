# The angle between a tangent and a chord is the angle at which the chord is seen from the circle.
theorem tangent_chord "Alternate segment theorem"
triangle A, B, C
line t = tangent(A, circumcircle(A, B, C))
prove dangle(t, AB) = dangle(A, C, B)
