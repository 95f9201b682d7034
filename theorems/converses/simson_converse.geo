# A point whose feet on the three sides are collinear lies on the circumcircle.
theorem simson_converse "The converse of Simson's theorem"
triangle A, B, C
point P such that collinear(foot(P, BC), foot(P, CA), foot(P, AB))
prove concyclic(A, B, C, P)
