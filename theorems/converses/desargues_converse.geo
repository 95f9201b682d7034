# If the matching sides of two triangles meet on a line, the triangles are in perspective from a point.
theorem desargues_converse "The converse of Desargues's theorem"
triangle A, B, C
triangle A', B', C'
assume collinear(intersect(BC, B'C'), intersect(CA, C'A'), intersect(AB, A'B'))
prove concurrent(AA', BB', CC')
