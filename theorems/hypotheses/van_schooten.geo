# On the arc BC about an equilateral triangle, the distance to A is the sum of those to B and C.
theorem van_schooten "Van Schooten's theorem"
equilateral triangle ABC
point P on other_arc(B, A, C)
prove PA = PB + PC
