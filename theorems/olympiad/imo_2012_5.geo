# X lies on the altitude from the right angle C. K on AX has BK = BC, and L on BX has AL = AC.
# If AL and BK meet at M, then MK = ML.
theorem imo_2012_5 "IMO 2012, problem 5"
point A, C
point B on perpendicular(C, CA)
point D = foot(C, AB)
point X on segment(C, D)
point K = intersect(AX, circle(B, C))
point L = intersect(BX, circle(A, C))
assume between(A, K, X), between(B, L, X)
point M = intersect(AL, BK)
prove MK = ML
