# Figures on the border of a hypothesis, and steps that are not continuous. The verdicts are model-labelled.

# ---- Flat angles are figures ----

theorem a_straight_angle
point A, B, C
assume ∠ABC >= 180
prove AB + BC = AC

theorem two_zero_angles
point A, B, C, D
assume ∠ABC + ∠BCD = 0
prove collinear(A, B, C, D)

# Only the flat angles at Q and R can add up to the zero angle at A.
theorem a_zero_angle_leaves_no_room
point A, B, Q, R
point M = midpoint(A, B)
assume ∠MAB = ∠AQB + ∠ARB
prove collinear(A, B, Q, R)

# The two hypotheses need the sine of ∠ABC − ∠BCA on different sides of zero.
theorem a_shared_partial_sum
triangle A, B, C
point P, Q
assume ∠ABC - ∠BCA = ∠PAB, ∠ABC - ∠BCA + ∠QAB = 0
prove AB = AC

theorem angles_in_both_orders
triangle A, B, C
assume ∠ABC <= ∠BCA, ∠ABC >= ∠BCA
prove AB = AC

theorem a_third_of_a_straight_angle
point A, B
point M = midpoint(A, B)
prove cos(∠AMB / 3) = 1/2

theorem a_half_turn_halved
angle t
assume t = 180
prove sin(t / 2) = 1

theorem no_turn_of_minus_180
angle t
assume t <= -180
prove sin(t) = 0
expect inconsistent

# False where B lies between A and C: the directed angle is 0° there, and nearly 180° close by.
theorem the_cosine_of_a_directed_angle_jumps
point A, B, D
point C = rotate(D, A, 90)
assume signed_area(B, A, C) >= 0
prove cos(∡ABC) = cos(∠ABC)
expect partial

# ---- Ends and points of contact are figures ----

theorem on_a_segment_but_not_between
point A, B, P
assume P on segment(A, B), not between(A, P, B)
prove PA * PB = 0

theorem on_a_side_but_not_inside
triangle A, B, C
point P such that not inside(P, A, B, C), area(P, A, B) + area(P, B, C) + area(P, C, A) = area(A, B, C)
prove area(P, A, B) * area(P, B, C) * area(P, C, A) = 0

# The circle reaches the line only if it touches it.
theorem only_a_point_of_contact
triangle A, B, C
point P = intersect(BC, circle(A, AB))
assume AB <= dist(A, BC)
prove P = B

# x = 0 is an isolated figure beside x ≥ 1.
theorem an_isolated_root
number x
number y = sqrt(x^2 * (x - 1))
prove abs(x - 1) = x - 1
expect partial

theorem an_isolated_point_of_contact
number x
point P = intersect(circle((0, 0), 1), line((0, 1 + x^2 * (1 - x)), (1, 1 + x^2 * (1 - x))))
prove abs(x - 1) = x - 1
expect partial

theorem circles_that_only_touch
point A, B
point P = intersect(circle(A, 1), circle(B, 1))
assume AB >= 2
prove P = midpoint(A, B)

theorem parallels_are_not_concurrent
triangle A, B, C
line l through A
line m = parallel(B, l)
point X
assume not concurrent(l, m, parallel(X, l)), X on l
prove parallel(l, m)

# ---- The lines above settle what an intersection is ----

theorem no_second_point_on_the_ray
triangle A, B, C such that AB = AC
point P = intersect(circle(A, B), ray(A, C))
prove P = C

theorem a_second_point_by_a_hypothesis_above
triangle A, B, C such that AB = AC
point P = intersect(circle(A, B), AC)
prove midpoint(P, C) = A

theorem no_second_point_by_a_hypothesis_below
triangle A, B, C
point P = intersect(circle(A, B), AC)
assume AB = AC
prove midpoint(P, C) = A
expect partial

# C is a common point on only one of the two components.
theorem no_second_point_by_one_component
triangle A, B, C such that (AB - AC) * (AB - 2 * AC) = 0
point P = intersect(circle(A, B), AC)
prove PC = AB + AC
expect partial

# ---- Each claim stands alone ----

# The second claim is false at A = (0, 0), B = (1, 0), C = (0, 1), where the first has no line OM.
theorem a_line_of_one_claim_excludes_nothing_for_another
triangle A, B, C
point O = circumcenter(A, B, C)
point M = midpoint(B, C)
assume collinear(A, O, M)
prove OM ⟂ BC
prove AB = AC
expect partial

theorem two_claims_that_never_hold_together
point A, B
point P on AB
prove AP + PB = AB
prove AP - PB = AB
expect refuted

theorem a_claim_without_a_value
triangle A, B, C
prove intersect(AB, parallel(C, AB)) on AB
expect inconsistent

theorem similar_in_any_order
triangle A, B, C
point M = midpoint(A, B)
point N = midpoint(A, C)
prove similar(A, M, N, A, B, C), similar(M, N, A, B, C, A)

# B is on the line, but on the ray in only some figures. At A = (0, 0), B = (1, 0), D = (-1, 0) it is the only common point.
theorem a_named_point_that_is_not_always_on_the_ray
point A, B
point D on AB
point F = intersect(circle(D, B), ray(D, A))
prove F = reflect(B, D)
expect partial
