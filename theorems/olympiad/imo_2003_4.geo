# P, Q and R are the feet from the corner D of a cyclic quadrilateral on BC, CA and AB.
# Then PQ = QR exactly if the bisectors at B and D meet on AC.
theorem imo_2003_4 "IMO 2003, problem 4"
cyclic quadrilateral ABCD
point P = foot(D, BC)
point Q = foot(D, CA)
point R = foot(D, AB)
prove PQ = QR iff concurrent(angle_bisector(A, B, C), angle_bisector(A, D, C), AC)
