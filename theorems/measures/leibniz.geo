# The squared distances from a point to the corners exceed those from the centroid by three times its own from there.
theorem leibniz "Leibniz's formula"
triangle A, B, C
point P
point G = centroid(A, B, C)
prove PA^2 + PB^2 + PC^2 = GA^2 + GB^2 + GC^2 + 3 * PG^2
