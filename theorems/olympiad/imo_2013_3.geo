# The excircles touch the sides at A1, B1 and C1. If the circumcentre of A1B1C1 lies on the circumcircle of ABC,
# then ABC has a right angle.
theorem imo_2013_3 "IMO 2013, problem 3"
triangle ABC
point A1 = foot(excenter(A, B, C), BC)
point B1 = foot(excenter(B, C, A), CA)
point C1 = foot(excenter(C, A, B), AB)
assume circumcenter(A1, B1, C1) on circumcircle(ABC)
prove ∠A = 90 or ∠B = 90 or ∠C = 90
