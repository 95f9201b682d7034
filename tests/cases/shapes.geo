# Named figures, kinds of tangency, order, and images of lines and circles. The verdicts are model-labelled.

theorem varignon
point A, B, C, D
prove parallelogram(midpoint(A, B), midpoint(B, C), midpoint(C, D), midpoint(D, A))

theorem varignon_is_no_rhombus
point A, B, C, D
prove rhombus(midpoint(A, B), midpoint(B, C), midpoint(C, D), midpoint(D, A))
expect refuted

theorem crossed_corners
triangle A, B, C
prove parallelogram(A, B, translate(C, B, A), C)
expect refuted

theorem flat_parallelogram
point A, B
point C on AB
prove parallelogram(A, B, C, translate(C, B, A))
expect refuted

theorem midpoints_of_a_rhombus
point A, B, C, D such that rhombus(A, B, C, D)
prove rectangle(midpoint(A, B), midpoint(B, C), midpoint(C, D), midpoint(D, A))

theorem a_rectangle_is_no_square
point A, B, C, D such that rectangle(A, B, C, D)
prove square(A, B, C, D)
expect refuted

theorem turned_square
point O, A
prove square(A, rotate(A, O, 90), reflect(A, O), rotate(A, O, -90))

theorem diagonal_of_a_square
point A, B, C, D such that square(A, B, C, D)
prove AC = sqrt(2) * AB, perimeter(A, B, C, D) = 4 AB

theorem no_square_of_one_point
point A
assume square(A, A, A, A)
prove A = A
expect inconsistent

theorem napoleon
triangle A, B, C
point P = centroid(B, C, rotate(C, B, 60))
point Q = centroid(C, A, rotate(A, C, 60))
point R = centroid(A, B, rotate(B, A, 60))
prove equilateral(P, Q, R)

theorem equilateral_angle
point A, B, C such that equilateral(A, B, C)
prove ∠ABC = 60

theorem isosceles_is_not_equilateral
triangle A, B, C such that AB = AC
prove equilateral(A, B, C)
expect refuted

theorem acute_orthocentre
triangle A, B, C such that acute(A, B, C)
point H = orthocenter(A, B, C)
prove ∠BHC = 180 - ∠BAC

theorem no_acute_right_triangle
triangle A, B, C such that acute(A, B, C), CA ⟂ CB
prove AB = AC
expect inconsistent

theorem feuerbach_with_sides
triangle A, B, C
circle n = circumcircle(midpoint(A, B), midpoint(B, C), midpoint(C, A))
prove tangent_internally(incircle(A, B, C), n), tangent_externally(excircle(A, B, C), n)

theorem feuerbach_from_outside
triangle A, B, C
circle n = circumcircle(midpoint(A, B), midpoint(B, C), midpoint(C, A))
prove tangent_externally(incircle(A, B, C), n)
expect refuted

theorem feuerbach_from_inside
triangle A, B, C
circle n = circumcircle(midpoint(A, B), midpoint(B, C), midpoint(C, A))
prove tangent_internally(n, excircle(A, B, C))
expect refuted

theorem sum_of_radii
circle k, c such that tangent_externally(k, c)
prove dist(center(k), center(c)) = radius(k) + radius(c)

theorem either_may_be_the_inner
circle k, c such that tangent_internally(k, c)
prove dist(center(k), center(c)) = radius(k) - radius(c)
expect partial

theorem contact_on_the_line_of_centres
point O, P
point T on OP
prove tangent_externally(circle(O, T), circle(P, T))
expect partial

theorem no_circle_touches_itself
circle k
prove tangent_internally(k, k)
expect refuted

theorem gauss_bodenmiller
point A, B, C, D
prove coaxial(diameter(A, C), diameter(B, D), diameter(intersect(AB, CD), intersect(AD, BC)))

theorem collinear_centres_are_not_enough
point A, B, C
prove coaxial(circle(A, C), circle(B, C), circle(midpoint(A, B), A))
expect refuted

theorem concentric_circles_have_no_axis
point O, A
prove coaxial(circle(O, A), circle(O, 2 OA), circle(O, 3 OA))
expect refuted

theorem chord_through_an_inner_point
circle k
point A, B on k
point P on AB such that inside(P, k)
prove AP + PB = AB

theorem chord_through_an_outer_point
circle k
point A, B on k
point P on AB such that outside(P, k)
prove AP + PB = AB
expect refuted

theorem four_triangles
point A, B, C, D, P such that inside(P, A, B, C, D)
prove area(P, A, B) + area(P, B, C) + area(P, C, D) + area(P, D, A) = area(A, B, C, D)

theorem two_triangles
point A, B, C, D such that opposite_sides(B, D, AC)
prove area(A, B, C) + area(A, C, D) = area(A, B, C, D)

theorem four_in_a_row
point A, B, C, D such that between(A, B, C, D)
prove AB * CD + AD * BC = AC * BD

theorem four_in_another_row
point A, B, C, D such that between(A, C, B, D)
prove AB + BC + CD = AD
expect refuted

theorem inradius
triangle A, B, C
prove radius(incircle(A, B, C)) * perimeter(A, B, C) = 2 * area(A, B, C)

theorem parallels_are_not_one_line
triangle A, B, C
prove line(midpoint(A, B), midpoint(A, C)) = BC
expect refuted

theorem reflected_euler_lines
triangle A, B, C
line e = line(circumcenter(A, B, C), orthocenter(A, B, C))
prove concurrent(reflect(e, AB), reflect(e, BC), reflect(e, CA))

theorem motions_of_a_line
point A, B, O, P
angle t
line m
prove reflect(AB, O) = line(reflect(A, O), reflect(B, O)), reflect(AB, m) = line(reflect(A, m), reflect(B, m))
prove translate(AB, O, P) = line(translate(A, O, P), translate(B, O, P))
prove rotate(AB, O, t) = line(rotate(A, O, t), rotate(B, O, t))
prove dilate(AB, O, -3) = line(dilate(A, O, -3), dilate(B, O, -3))

theorem motions_of_a_circle
circle k
point A on k
point O, P
angle t
number x
prove reflect(A, O) on reflect(k, O), reflect(A, OP) on reflect(k, OP), translate(A, O, P) on translate(k, O, P)
prove rotate(A, O, t) on rotate(k, O, t), dilate(A, O, x) on dilate(k, O, x)
prove radius(dilate(k, O, -2)) = 2 * radius(k)

theorem nine_point_circle
triangle A, B, C
circle n = circumcircle(midpoint(A, B), midpoint(B, C), midpoint(C, A))
prove dilate(circumcircle(A, B, C), centroid(A, B, C), -1/2) = n

theorem concentric_circles_are_not_one
circle k
prove dilate(k, center(k), 2) = k
expect refuted

theorem no_dilation_by_zero
circle k
point O
prove O on dilate(k, O, 0)
expect inconsistent

theorem inverse_circles
point O, A, B, C
circle k center O
prove invert(AB, k) = circumcircle(O, invert(A, k), invert(B, k))
prove invert(C, k) on invert(circumcircle(A, B, C), k)

theorem inverse_lines
point O, A, B
circle k center O
prove invert(circumcircle(A, O, B), k) = line(invert(A, k), invert(B, k))
prove invert(OA, k) = OA

theorem inverse_in_a_circumcircle
triangle A, B, C
point O = circumcenter(A, B, C)
prove invert(circumcircle(O, B, C), circumcircle(C, A, B)) = BC

theorem inverse_declared_a_line
triangle O, A, B
circle k = circle(O, A)
circle c = circle(B, BO)
line l = invert(c, k)
prove l = radical_axis(c, k)

theorem inverse_that_is_no_circle
triangle O, A, B
circle c = invert(circle(B, BO), circle(O, A))
prove A on c
expect inconsistent

theorem inversion_moves_the_centre
circle k, c
prove center(invert(c, k)) = invert(center(c), k)
expect refuted
