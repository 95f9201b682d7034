# A cevian that divides a side in the ratio of the other two bisects the angle.
theorem bisector_converse "The converse of the angle bisector theorem"
triangle A, B, C
point D on segment(B, C)
assume BD * AC = DC * AB
prove angle(B, A, D) = angle(D, A, C)
