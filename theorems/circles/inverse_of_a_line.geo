# Inversion takes a line to a circle through the centre.
theorem inverse_of_a_line "The inverse of a line"
point O, A, B
circle k center O
point C on AB
point A' = invert(A, k)
point B' = invert(B, k)
point C' = invert(C, k)
prove concyclic(O, A', B', C')
