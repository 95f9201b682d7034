# False: the feet of the perpendiculars from just any point are not collinear.
theorem simson_off_the_circle "Simson's line needs the circle"
triangle A, B, C
point P
prove collinear(foot(P, BC), foot(P, CA), foot(P, AB))
expect refuted
