# The incircle touches the nine-point circle from inside, and the excircles touch it from outside.
theorem feuerbach "Feuerbach's theorem"
triangle A, B, C
circle k = circumcircle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
prove tangent_internally(k, incircle(A, B, C))
prove tangent_externally(k, excircle(A, B, C))
