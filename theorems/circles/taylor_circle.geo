# Project the foot of each altitude on the other two sides. The six points lie on one circle.
theorem taylor_circle "Taylor circle"
triangle A, B, C
point D = foot(A, BC)
point E = foot(B, CA)
point F = foot(C, AB)
prove concyclic(foot(D, AB), foot(D, CA), foot(E, BC), foot(E, AB), foot(F, CA), foot(F, BC))
