# The incircle touches BC and AC at D1 and E1, and D2 and E2 are their mirror images in the midpoints of those sides.
# AD2 meets BE2 at P, and the incircle first at Q. Then AQ = D2P.
theorem usamo_2001_2 "USAMO 2001, problem 2"
triangle A, B, C
point I = incenter(A, B, C)
point D1 = foot(I, BC)
point E1 = foot(I, AC)
point D2 = reflect(D1, midpoint(B, C))
point E2 = reflect(E1, midpoint(A, C))
point P = intersect(AD2, BE2)
point Q, R = intersect(AD2, incircle(A, B, C))
assume AQ < AR
prove AQ = D2P
