# AI meets the circumcircle again at D. F lies on the side BC and E on the arc BDC, with ∠BAF = ∠CAE less than half of ∠BAC.
# With G the midpoint of IF, the lines DG and EI meet on the circumcircle.
theorem imo_2010_2 "IMO 2010, problem 2"
triangle A, B, C
circle k = circumcircle(A, B, C)
point I = incenter(A, B, C)
point D = intersect(AI, k) other than A
point F on segment(B, intersect(AI, BC))
point E = intersect(reflect(AF, AI), k) other than A
point G = midpoint(I, F)
point X = intersect(DG, EI)
prove on(X, k)
