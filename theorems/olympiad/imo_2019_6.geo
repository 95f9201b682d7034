# The incircle of an acute triangle with AB ≠ AC touches the sides at D, E and F. The perpendicular from D to EF meets it
# again at R, and AR meets it again at P. The circles PCE and PBF meet again at Q.
# Then DI and PQ meet on the perpendicular to AI at A.
theorem imo_2019_6 "IMO 2019, problem 6"
acute triangle ABC such that AB != AC
circle ω = incircle(ABC)
point I = center(ω)
point D = foot(I, BC)
point E = foot(I, CA)
point F = foot(I, AB)
point R = intersect(perpendicular(D, EF), ω) other than D
point P = intersect(AR, ω) other than R
point Q = intersect(circumcircle(PCE), circumcircle(PBF)) other than P
prove intersect(DI, PQ) on perpendicular(A, AI)
