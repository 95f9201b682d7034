# With O the circumcentre, the lines from A, B and C to the circumcentres of OBC, OCA and OAB are concurrent.
theorem kosnita "Kosnita's theorem"
triangle A, B, C
point O = circumcenter(A, B, C)
point D = circumcenter(O, B, C)
point E = circumcenter(O, C, A)
point F = circumcenter(O, A, B)
prove concurrent(AD, BE, CF)
