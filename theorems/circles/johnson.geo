# Three equal circles through one point meet again in three points, whose circle is of the same size.
theorem johnson "Johnson's theorem"
point H
circle k center H
point P, Q, R on k
point A = intersect(circle(Q, H), circle(R, H)) other than H
point B = intersect(circle(R, H), circle(P, H)) other than H
point C = intersect(circle(P, H), circle(Q, H)) other than H
prove radius(circumcircle(A, B, C)) = HP
