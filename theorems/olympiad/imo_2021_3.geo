# D lies inside an acute triangle with AB > AC, on the bisector at A. E and F lie on the sides AC and AB, with ∠ADE = ∠BCD and
# ∠FDA = ∠DBC, and X on the line AC with CX = BX. Then BC and EF meet on the line of the circumcentres of ADC and EXD.
theorem imo_2021_3 "IMO 2021, problem 3"
acute triangle ABC such that AB > AC
point D such that inside(D, A, B, C), ∠DAB = ∠CAD
point E on segment(A, C) such that ∠ADE = ∠BCD
point F on segment(A, B) such that ∠FDA = ∠DBC
point X on AC such that CX = BX
point O1 = circumcenter(ADC)
point O2 = circumcenter(EXD)
prove concurrent(BC, EF, O1O2)
