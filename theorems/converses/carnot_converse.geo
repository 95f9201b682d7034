# If the six parts of the sides have equal alternate sums of squares, the perpendiculars at the three points are concurrent.
theorem carnot_converse "The converse of Carnot's theorem"
triangle A, B, C
point D on BC
point E on CA
point F on AB
assume BD^2 + CE^2 + AF^2 = DC^2 + EA^2 + FB^2
prove concurrent(perpendicular(D, BC), perpendicular(E, CA), perpendicular(F, AB))
