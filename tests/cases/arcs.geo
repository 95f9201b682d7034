# Arcs and common tangents. The verdicts are model-labelled.

theorem arc_midpoint
triangle ABC
point M = midpoint(other_arc(B, A, C))
prove MB = dist(M, incenter(ABC)), MB = MC, M on circumcircle(ABC)

theorem wrong_arc_midpoint
triangle ABC
point M = midpoint(arc(B, A, C))
prove MB = dist(M, incenter(ABC))
expect refuted

theorem far_arc_midpoint
triangle ABC
point M = midpoint(arc(B, A, C))
prove M on external_bisector(B, A, C), M = midpoint(excenter(B, C, A), excenter(C, A, B))

theorem midpoints_lie_on_their_arcs
triangle ABC
prove midpoint(arc(B, A, C)) on arc(C, A, B), midpoint(other_arc(B, A, C)) on other_arc(B, A, C)

theorem the_other_arc_misses_the_apex
triangle ABC
prove A on other_arc(B, A, C)
expect refuted

theorem an_end_is_not_on_the_arc
triangle ABC
prove B on arc(B, A, C)
expect refuted

theorem a_closed_side_reaches_the_ends
triangle ABC
point Q on circumcircle(ABC)
point P = reflect(Q, circumcenter(ABC))
assume signed_area(PBC) * signed_area(ABC) >= 0
prove P on arc(B, A, C)
expect partial

theorem angles_on_one_arc
triangle ABC
point P on arc(B, A, C)
prove ∠BPC = ∠BAC

theorem angles_on_both_arcs
triangle ABC
circle a = other_arc(B, A, C)
point P on a
prove ∠BPC + ∠BAC = 180, center(a) = circumcenter(ABC)

theorem van_schooten
equilateral triangle ABC
point P on other_arc(B, A, C)
prove PA = PB + PC

theorem van_schooten_on_the_wrong_arc
equilateral triangle ABC
point P on arc(B, A, C)
prove PA = PB + PC
expect refuted

theorem bisector_meets_the_arc
triangle ABC
point D = intersect(angle_bisector(B, A, C), other_arc(B, A, C))
prove DB = DC

theorem one_of_two_points_is_on_the_arc
triangle ABC
point D = intersect(perpendicular_bisector(B, C), other_arc(B, A, C))
prove ∠BAD = ∠DAC

theorem a_chord_meets_its_arc_nowhere
triangle ABC
point D = intersect(BC, arc(B, A, C))
prove D = B
expect inconsistent

theorem monge
circle a, b, c
line l1, l2 = external_tangents(a, b)
line m1, m2 = external_tangents(b, c)
line n1, n2 = external_tangents(c, a)
prove collinear(intersect(l1, l2), intersect(m1, m2), intersect(n1, n2))

theorem monge_with_one_inner_centre
circle a, b, c
line l1, l2 = internal_tangents(a, b)
line m1, m2 = external_tangents(b, c)
line n1, n2 = external_tangents(c, a)
prove collinear(intersect(l1, l2), intersect(m1, m2), intersect(n1, n2))
expect refuted

theorem lengths_of_common_tangents
circle k, c
point O = center(k)
point P = center(c)
line l = external_tangents(k, c)
line m = internal_tangents(k, c)
prove tangent(l, k), tangent(l, c), tangent(m, k), tangent(m, c)
prove dist(foot(O, l), foot(P, l))^2 = OP^2 - (radius(k) - radius(c))^2
prove dist(foot(O, m), foot(P, m))^2 = OP^2 - (radius(k) + radius(c))^2

theorem a_side_is_an_internal_tangent
triangle ABC
line l, m = internal_tangents(incircle(ABC), excircle(ABC))
prove intersect(l, m) on BC

theorem crossing_circles_have_no_internal_tangent
triangle ABC
line l = internal_tangents(circle(A, B), circle(B, A))
prove C on l
expect inconsistent
