# On the arc BC about an equilateral triangle, the distance to A is the sum of those to B and C.
theorem van_schooten "Van Schooten's theorem"
point A, B
point C = rotate(B, A, 60)
point P on circumcircle(A, B, C)
assume convex(A, B, P, C)
prove PA = PB + PC
