# The diagonal BD of a convex quadrilateral bisects neither of its angles. P lies inside, with ∠PBC = ∠DBA and ∠PDC = ∠BDA.
# The quadrilateral is cyclic exactly if AP = CP.
theorem imo_2004_5 "IMO 2004, problem 5"
quadrilateral ABCD such that ∠ABD != ∠DBC, ∠CDB != ∠BDA
point P such that inside(P, A, B, C, D), ∠PBC = ∠DBA, ∠PDC = ∠BDA
prove concyclic(A, B, C, D) iff AP = CP
