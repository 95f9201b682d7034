# AD and BE are bisectors of a triangle with AB = AC, and K is the incentre of ADC.
# The angle BEK is 45° exactly if the angle at A is 60° or 90°.
theorem imo_2009_4 "IMO 2009, problem 4"
triangle ABC such that AB = AC
point D = intersect(angle_bisector(C, A, B), BC)
point E = intersect(angle_bisector(A, B, C), CA)
point K = incenter(ADC)
prove ∠BEK = 45 iff ∠A = 60 or ∠A = 90
