# The centre of a circle is the orthocentre of the diagonal triangle of any four points on it.
theorem brocard_polar "Brocard's theorem"
point O
circle k center O
point A, B, C, D on k
point P = intersect(AB, CD)
point Q = intersect(AD, BC)
point R = intersect(AC, BD)
prove perpendicular(OP, QR), perpendicular(OQ, RP)
