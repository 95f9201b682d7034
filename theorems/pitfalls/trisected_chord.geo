# False: the lines to the thirds of a side do not make equal angles.
theorem trisected_chord "Trisecting a side does not trisect the angle"
triangle A, B, C
point D = dilate(C, B, 1/3)
point E = dilate(C, B, 2/3)
prove angle(B, A, D) = angle(D, A, E)
expect refuted
