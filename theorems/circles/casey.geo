# Four circles touch a fifth from inside, at the corners of a convex quadrilateral.
# The lengths of their common external tangents meet Ptolemy's relation.
define tangent_length(k, c) = sqrt(dist(center(k), center(c))^2 - (radius(k) - radius(c))^2)

theorem casey "Casey's theorem"
cyclic quadrilateral ABCD
point O = circumcenter(ABC)
point P on segment(O, A)
point Q on segment(O, B)
point R on segment(O, C)
point S on segment(O, D)
circle a = circle(P, A)
circle b = circle(Q, B)
circle c = circle(R, C)
circle d = circle(S, D)
prove tangent_length(a, c) * tangent_length(b, d) = (
    tangent_length(a, b) * tangent_length(c, d) + tangent_length(b, c) * tangent_length(d, a)
)
