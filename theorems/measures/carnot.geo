# The feet of the perpendiculars from a point cut the sides into six parts, whose squares have equal alternate sums.
theorem carnot "Carnot's theorem on perpendiculars"
triangle A, B, C
point P
point D = foot(P, BC)
point E = foot(P, CA)
point F = foot(P, AB)
prove BD^2 + CE^2 + AF^2 = DC^2 + EA^2 + FB^2
