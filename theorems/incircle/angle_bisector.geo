# The bisector of an angle divides the opposite side in the ratio of the other two.
theorem angle_bisector "Angle bisector theorem"
triangle A, B, C
point D = intersect(angle_bisector(B, A, C), BC)
prove BD / DC = AB / AC
