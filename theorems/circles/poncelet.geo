# Every point of the circumcircle of a triangle is a corner of a triangle with the same circumcircle and incircle.
theorem poncelet "Poncelet's porism for triangles"
triangle ABC
circle Ω = circumcircle(ABC)
circle ω = incircle(ABC)
point D on Ω
line l, m = tangent(D, ω)
point E = intersect(l, Ω) other than D
point F = intersect(m, Ω) other than D
prove tangent(EF, ω)
