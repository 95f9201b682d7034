# Conics. The verdicts are model-labelled.

theorem pascal
point A = (0, 0)
point B = (3, 1)
point C = (1, 2)
point D = (-2, 5)
point E
conic c = conic(A, B, C, D, E)
point F on c
prove collinear(intersect(AB, DE), intersect(BC, EF), intersect(CD, FA))

theorem five_points_lie_on_their_conic
point A = (0, 0)
point B = (3, 1)
point C = (1, 2)
point D = (-2, 5)
point E
conic c = conic(A, B, C, D, E)
prove A on c, B on c, C on c, D on c, E on c

theorem a_conic_is_no_circle
point A, B, C, D, E
point F on conic(A, B, C, D, E)
prove concyclic(A, B, C, F)
expect refuted

theorem no_conic_through_three_in_a_row
point A, B, C, D
conic c = conic(A, B, C, D, midpoint(B, D))
prove A on c
expect inconsistent

theorem five_points_of_a_circle
circle k = circle((0, 0), 5)
point E on k
conic c = conic((5, 0), (3, 4), (0, 5), (-4, 3), E)
prove circle(c), center(c) = center(k), center(center(k), c)

theorem gardeners_ellipse
triangle F, G, P
point Q on ellipse(F, G, P)
prove QF + QG = PF + PG

theorem both_branches
point F = (0, 0)
point G = (14, 0)
point P = (5, 12)
point Q on hyperbola(F, G, P)
prove abs(QF - QG) = abs(PF - PG)

theorem one_branch
triangle F, G, P
point Q on hyperbola(F, G, P)
prove QF - QG = PF - PG
expect partial

theorem focus_and_directrix
point F
line d
point P on parabola(F, d)
prove PF = dist(P, d)

theorem a_point_may_be_the_given_one
triangle F, G, P
point Q on ellipse(F, G, P) such that Q on tangent(P, ellipse(F, G, P))
prove Q = P

theorem a_point_may_be_the_far_vertex
point F, G
point P = dilate(G, F, 2)
point Q on ellipse(F, G, P) such that collinear(F, G, Q)
prove Q = P
expect partial

theorem no_ellipse_through_its_centre
point F, G
prove F on ellipse(F, G, midpoint(F, G))
expect inconsistent

theorem no_hyperbola_through_the_bisector
point F, G
point P on perpendicular_bisector(F, G)
prove P on hyperbola(F, G, P)
expect inconsistent

theorem no_parabola_on_its_directrix
point F, A
prove A on parabola(F, FA)
expect inconsistent

theorem ellipse_mirror
triangle F, G, P
prove tangent(P, ellipse(F, G, P)) = external_bisector(F, P, G)

theorem hyperbola_mirror
triangle F, G, P
prove tangent(angle_bisector(F, P, G), hyperbola(F, G, P))

theorem wrong_mirror
triangle F, G, P
prove tangent(ellipse(F, G, P), angle_bisector(F, P, G))
expect refuted

theorem lambert
point F
line d
conic p = parabola(F, d)
point P, Q, R on p
line l = tangent(P, p)
line m = tangent(Q, p)
line n = tangent(R, p)
prove concyclic(F, intersect(l, m), intersect(m, n), intersect(n, l))

theorem tangents_from_the_directrix
point F
line d
point P on d
line l, m = tangent(P, parabola(F, d))
prove l ⟂ m, tangent(l, parabola(F, d))

theorem isogonal_tangents
triangle F, G, A
point P
line l, m = tangent(P, ellipse(F, G, A))
prove dangle(l, PF) = dangle(PG, m)

theorem no_tangent_from_a_focus
triangle F, G, A
line l = tangent(F, ellipse(F, G, A))
prove A on l
expect inconsistent

theorem the_polar_of_the_focus
point F
line d
prove polar(F, parabola(F, d)) = d

theorem la_hire
point F, P
line d
conic c = parabola(F, d)
point Q on polar(P, c)
prove P on polar(Q, c)

theorem the_centre_halves_its_chords
point A = (0, 0)
point B = (3, 1)
point C = (1, 2)
point D = (-2, 5)
point E
conic c = conic(A, B, C, D, E)
prove reflect(B, center(c)) on c

theorem a_parabola_has_no_centre
point F
line d
prove center(parabola(F, d)) = F
expect inconsistent

theorem centre_of_a_rectangular_hyperbola
triangle ABC
point P
conic c = conic(A, B, C, orthocenter(ABC), P)
prove center(c) on circumcircle(midpoint(A, B), midpoint(B, C), midpoint(C, A))

theorem no_ellipse_through_the_orthocentre
triangle ABC
point P
assume ellipse(conic(A, B, C, orthocenter(ABC), P))
prove P = A
expect inconsistent

theorem focal_chord
point F
line d
conic p = parabola(F, d)
point P on p
point Q = intersect(PF, p)
prove tangent(P, p) ⟂ tangent(Q, p)

theorem parallel_chords
triangle F, G, A
conic e = ellipse(F, G, A)
point P
point X, Y = intersect(parallel(P, tangent(A, e)), e)
prove collinear(A, center(e), midpoint(X, Y))

theorem a_diameter_of_a_parabola_meets_it_once
point F
line d
point D on d
point P = intersect(perpendicular(D, d), parabola(F, d))
prove PF = PD

theorem a_diameter_has_no_second_point
point F
line d
conic p = parabola(F, d)
point P on p
point Q = intersect(perpendicular(P, d), p)
prove Q = P

theorem a_diameter_has_no_two_points
point F, A
line d
point P, Q = intersect(perpendicular(A, d), parabola(F, d))
prove P = Q
expect inconsistent

theorem a_diameter_is_no_tangent
point F
line d
prove tangent(perpendicular(F, d), parabola(F, d))
expect refuted

theorem a_common_point_lies_on_both
point F, A, B
line d
point P = intersect(AB, parabola(F, d))
prove PF = dist(P, d), P on AB

theorem the_one_point_of_a_diameter_is_a_case
point F, A
line d
conic p = parabola(F, d)
line l through A
point P = intersect(l, p)
assume l ⟂ d
prove PF = AF
expect refuted

theorem fourth_point_of_a_rectangular_hyperbola
triangle ABC
point H = orthocenter(ABC)
point P
conic c = conic(A, B, C, H, P)
point D = intersect(circumcircle(ABC), c)
prove midpoint(D, H) = center(c)

theorem common_chords_with_a_circle
point F
line d
conic p = parabola(F, d)
point A, B on p
circle k through A, B
point C, D = intersect(k, p)
prove dangle(AB, d) = dangle(d, CD), C on k, D on p

theorem a_circle_about_the_focus
point F, A
line d
point P = intersect(circle(F, A), parabola(F, d))
prove dist(P, d) = FA

theorem a_circle_about_the_focus_meets_it_again
point F
line d
conic p = parabola(F, d)
point A on p
point B = intersect(p, circle(F, A))
prove AB ∥ d

theorem a_common_point_is_not_any_point
point F, A
line d
point P = intersect(circle(F, A), parabola(F, d))
prove P = A
expect refuted

theorem tangents_to_any_conic
point A, B, C, D, E, P
conic c = conic(A, B, C, D, E)
line l, m = tangent(P, c)
prove tangent(l, c), tangent(m, c)

theorem the_one_tangent_from_an_asymptote
conic h = conic((1, 1), (2, 1/2), (1/2, 2), (-1, -1), (-2, -1/2))
number x
line l = tangent((x, 0), h)
prove (0, 4 / x) on l, tangent(line((0, 0), (1, 0)), h)

theorem no_two_tangents_from_an_asymptote
conic h = conic((1, 1), (2, 1/2), (1/2, 2), (-1, -1), (-2, -1/2))
line l, m = tangent((3, 0), h)
prove l = m
expect inconsistent

theorem a_point_that_an_equation_puts_on_an_asymptote
conic h = conic((1, 1), (2, 1/2), (1/2, 2), (-1, -1), (-2, -1/2))
number y
line l = tangent((2, y), h)
assume y * (y + 4) = 0
prove dist((2, y), l) = y + 4
expect partial

theorem focal_radii_of_an_intersection
triangle F, G, A
point P = intersect(perpendicular(F, FG), ellipse(F, G, A))
prove PF + PG = AF + AG

theorem parts_of_a_focal_chord
point F
line d, l
point P, Q = intersect(parallel(F, l), parabola(F, d))
prove 1 / PF + 1 / QF = 2 / dist(F, d)
