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

# Where the foot is A, every point M meets the conditions: a larger component, but a degenerate one.
theorem larger_component_is_degenerate
triangle A, B, C
point F = foot(B, AC)
point M such that collinear(A, M, F), MA = MF
prove on(M, AC)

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
