# Squares AMCD and MBEF stand on the same side of a segment AB through M. Their circumcircles meet again on AF and on BC.
theorem imo_1959_5 "IMO 1959, problem 5"
point A, B
point M on segment(A, B)
point C = rotate(A, M, -90)
point F = rotate(B, M, 90)
point N = intersect(diameter(A, C), diameter(B, F)) other than M
prove collinear(A, F, N), collinear(B, C, N)
