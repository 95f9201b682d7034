# The midpoint of a hypotenuse is as far from the right angle as from its ends.
theorem thales_converse "The converse of Thales's theorem"
triangle A, B, C
assume perpendicular(CA, CB)
point M = midpoint(A, B)
prove MC = MA
