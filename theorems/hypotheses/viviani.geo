# The distances from a point inside an equilateral triangle to the sides add up to its height.
theorem viviani "Viviani's theorem"
equilateral triangle ABC
point P such that inside(P, A, B, C)
prove dist(P, AB) + dist(P, BC) + dist(P, CA) = dist(A, BC)
