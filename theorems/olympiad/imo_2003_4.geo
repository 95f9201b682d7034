# In a cyclic quadrilateral, let the bisectors at B and D meet on AC.
# Then the foot from D on CA is halfway between its feet on BC and AB.
theorem imo_2003_4 "IMO 2003, problem 4, one direction"
circle k
point A, B, C, D on k
assume convex(A, B, C, D)
assume concurrent(angle_bisector(A, B, C), angle_bisector(A, D, C), AC)
point P = foot(D, BC)
point Q = foot(D, CA)
point R = foot(D, AB)
prove PQ = QR
