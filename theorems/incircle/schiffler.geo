# With I the incentre, the Euler lines of IBC, ICA and IAB meet on that of ABC.
theorem schiffler "Schiffler point"
triangle A, B, C
point I = incenter(A, B, C)
line a = line(circumcenter(I, B, C), centroid(I, B, C))
line b = line(circumcenter(I, C, A), centroid(I, C, A))
line c = line(circumcenter(I, A, B), centroid(I, A, B))
prove concurrent(a, b, c, line(circumcenter(A, B, C), centroid(A, B, C)))
