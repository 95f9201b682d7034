# A convex quadrilateral has AB·CD = BC·DA, and X lies inside it with ∠XAB = ∠XCD and ∠XBC = ∠XDA.
# Then the angles BXA and DXC add up to 180°. Here X is constructed, and shown to make these angles as directed ones.
# That no other point inside makes them is not part of this statement.
theorem imo_2018_6 "IMO 2018, problem 6, with X constructed"
quadrilateral ABCD such that AB * CD = BC * DA
point K = intersect(line_at(A, AD, ∡CAB), BD)
point X = intersect(circumcircle(ABK), circumcircle(CDK)) other than K
prove ∡XAB = ∡XCD, ∡XBC = ∡XDA
prove ∡BXA + ∡DXC = 0
