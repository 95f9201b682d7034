# AP and BQ are bisectors of a triangle with an angle of 60° at A. If AB + BP = AQ + QB, the angle at B is twice that at C,
# so they are 80° and 40°. The triangle is built from Q: BC is the mirror image of BA in BQ.
theorem imo_2001_5 "IMO 2001, problem 5"
point A, B
point Q on ray(A, rotate(B, A, 60))
point C = intersect(AQ, reflect(BA, BQ))
assume between(A, Q, C)
point P = intersect(line_at(A, AB, 30), BC)
assume AB + BP = AQ + QB
prove ∠ABC = 2 * ∠BCA
