# ABCD is a parallelogram and BCED a cyclic quadrilateral. A line through A meets the side DC at F and the line BC at G.
# If EF = EG = EC, that line bisects the angle DAB.
theorem imo_2007_2 "IMO 2007, problem 2"
parallelogram ABCD
cyclic quadrilateral BCED
point F on segment(D, C)
point G = intersect(AF, BC)
assume EF = EG = EC
prove ∠DAF = ∠FAB
