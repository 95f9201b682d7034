# The square of a tangent is the product of the two distances along a secant from the same point.
theorem tangent_secant "Tangent-secant theorem"
circle k
point A, B, T on k
point P = intersect(AB, tangent(T, k))
prove PT^2 = PA * PB
