# The smallest of each kind of theorem that a hunt for wrong verdicts has found fault with.

# A component on which a negated claim holds for another reason than in general.
theorem not_concyclic_because_collinear
point A, B, C
point D = midpoint(A, B)
point E such that on(E, AB), on(E, CD)
assume not concyclic(A, E, D, B)
prove collinear(A, B, E)

# A frame on A and D would miss every figure in which the claim holds.
theorem conditions_put_one_point_on_another
point A, B, C
point D such that on(D, AB), on(D, CA)
prove 4/3 * AD = area(A, D, C)
expect partial

# Cases are added while others are examined.
theorem halves_of_an_angle
triangle A, B, C
line l = perpendicular(A, AB)
point I = incenter(C, B, A)
prove angle(I, C, B) = angle(A, C, I)

# Both solutions have names, and frames differ in which of them they know by construction.
theorem both_solutions_are_named
triangle A, B, C
line l = parallel(A, CA)
point D = intersect(diameter(A, C), l)
prove concurrent(l, line_at(A, DC, 30), AB)

theorem not_on
point A, B, C
assume not on(C, AB)
prove area(A, B, C) = AB * dist(C, AB) / 2

# Where the foot is A, every point M meets the conditions. The foot is no free point, so that is a case.
# False at A = (0, 0), B = (1, 0), C = (0, 1), M = (-2, 1).
theorem a_constructed_point_lands_on_another
triangle A, B, C
point F = foot(B, AC)
point M such that collinear(A, M, F), MA = MF
prove on(M, AC)
expect partial

# The norm of the equation has all conjugates of the cosine as factors.
theorem constant_angle_assumed
triangle A, B, C
assume angle(B, A, C) = 70
prove angle(B, incenter(A, B, C), C) = 125

# The angle is 0° or 180°. That D is then A makes no degenerate component of it.
theorem a_sign_is_no_component
point A, B, P
point C such that on(C, AB)
point D = rotate(A, P, angle(C, B, A))
prove midpoint(P, A, D)
expect partial

# Some two of the points coincide. A frame on A and B would miss the figures in which those do.
theorem every_component_is_degenerate
point A, B, C, P
assume PA = PB, PB = PC, collinear(A, B, C)
prove A = B
expect partial

# The claim fails only on a component that lies where the initials of the first two equations vanish.
theorem a_component_under_the_initials
point A = (0, 0)
point B, C, P
assume PA = PB, PB = PC, collinear(A, B, C)
prove AC * BC = 0
expect partial

theorem the_sign_of_a_fine_cosine
point A, B
point C = rotate(B, A, 23)
prove BC = 2 * AB * sin(11.5)

# The equations hold for any C and D if A is B, and that is degenerate though they make other points collinear.
theorem two_points_fix_a_line
point A, B, C, D, E
assume collinear(A, B, C), collinear(A, B, D)
prove collinear(A, C, D)
prove area(B, C, D) * AE = 0

# A is C or D, and the claim fails only where it is D.
theorem a_frame_hides_the_failing_component
point A, B, C, D
assume collinear(A, C, D), AB = BC, on(A, circumcircle(D, C, B))
prove (DA - CD) * CD = 0
expect partial

# D is C. The claim holds only if they are opposite B, a special position at which two slopes are infinite.
theorem a_special_position_with_two_infinite_slopes
circle k
point B on k
point C on k
point D on k
point E = intersect(k, circle(C, B))
assume on(D, tangent(C, k))
point F = foot(D, CE)
prove FC = EB
expect refuted

theorem parts_of_parts_of_a_straight_angle
point A, B
point C = reflect(A, B)
prove cos(angle(A, B, C) / 4) = cos(45)
prove sin(angle(A, B, C) / 6) = 1 / 2
prove cos(angle(A, B, C) / 9) = cos(20)
prove cos(angle(B, A, C) / 6) = 1

theorem a_sixth_of_a_straight_angle_is_no_third
point A, B
point C = reflect(A, B)
prove cos(angle(A, B, C) / 6) = 1 / 2
expect refuted

# With the unused point, the first figure drawn of one case has A, C, D collinear by chance.
theorem a_figure_that_is_degenerate_by_chance
point A, B, C, D
point F = dilate(C, A, 1 / 2)
point G such that parallel(DG, FA), parallel(AG, FD)
prove abs(cos(∠FGA) / cos(∡ACF)) = cos(∠FGA) / cos(∡ACF)
expect partial

# With B between A and C the angles are 180° and 0°: they differ, though the sine of their difference is zero.
theorem unequal_angles_on_a_line
point A, B, C
assume not ∠ABC = ∠ACB
assume area(A, B, C) <= 0
prove AB = 2 AC
expect refuted

theorem unequal_angles_on_a_line_or_off_it
point A, B, C
assume not ∠ABC = ∠ACB
assume signed_area(A, B, C)^2 * (BC^2 - 4 * AC^2)^2 <= 0
assume AC = 3 AB
prove collinear(A, B, C)

# B is on the circle only if the triangle is isosceles, and the ray meets it elsewhere only if it is flat.
theorem a_second_point_only_where_the_first_is_none
point A, B, D
assume ∠DAB = ∠DBA
point E = intersect(circle(D, A), ray(D, B))
prove 2 * ∠ADB = 360
expect refuted

# The second square may be the first again. That is a choice of its side, with or without the hypothesis.
theorem a_square_that_falls_on_another
square C, B, A, D
square A, F, E, B
assume area(ADC) = 2
prove ∠EDA = 90
expect partial
