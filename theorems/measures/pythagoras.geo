# The square on the hypotenuse is the sum of the squares on the legs.
theorem pythagoras "Pythagoras's theorem"
point A, C
point B on perpendicular(C, CA)
prove AC² + BC² = AB²
