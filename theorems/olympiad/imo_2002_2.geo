# BC is a diameter of a circle about O, and A a point of it with ∠AOB below 120°. D halves the arc AB without C.
# The parallel to DA through O meets AC at J, and the perpendicular bisector of OA meets the circle at E and F.
# Then J is the incentre of CEF.
theorem imo_2002_2 "IMO 2002, problem 2"
point B, C
point O = midpoint(BC)
circle Γ = diameter(B, C)
point A on Γ such that 0 < ∠AOB < 120
point D = midpoint(other_arc(A, C, B))
point J = intersect(parallel(O, DA), AC)
point E, F = intersect(perpendicular_bisector(O, A), Γ)
prove J = incenter(CEF)
