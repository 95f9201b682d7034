# A convex quadrilateral has right angles at B and D, and H is the foot from A on BD. S and T lie on the sides AB and AD,
# with H inside SCT and ∠CHS − ∠CSB = ∠THC − ∠DTC = 90°. Then BD touches the circumcircle of TSH.
# Those four angles turn the same way, so they are written as directed angles.
theorem imo_2014_3 "IMO 2014, problem 3"
quadrilateral ABCD such that ∠B = 90, ∠D = 90
point H = foot(A, BD)
point S on segment(A, B)
point T on segment(A, D)
assume inside(H, S, C, T), ∡CHS - ∡CSB = 90, ∡THC - ∡DTC = 90
prove tangent(BD, circumcircle(TSH))
