# If Q lies on the polar of P, then P lies on the polar of Q.
theorem la_hire "La Hire's theorem"
circle k
point P
point Q on polar(P, k)
prove on(P, polar(Q, k))
