# The nine-point circle touches the incircle and the excircles.
theorem feuerbach "Feuerbach's theorem"
triangle A, B, C
circle k = circumcircle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
prove tangent(k, incircle(A, B, C))
prove tangent(k, excircle(A, B, C))
