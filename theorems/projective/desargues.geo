# If two triangles are in perspective from a point, their matching sides meet on a line.
theorem desargues "Desargues's theorem"
triangle A, B, C
point O
point A' on OA
point B' on OB
point C' on OC
point P = intersect(BC, B'C')
point Q = intersect(CA, C'A')
point R = intersect(AB, A'B')
prove collinear(P, Q, R)
