# Named figures, runs of names and `∠A`. Each false statement is true in all but one orientation or branch, so a
# construction that lost a figure would prove it. The labels are model-labelled.

theorem square_diagonals
square ABCD
prove AC = BD, AC ⟂ BD, ∠A = 90

theorem square_of_either_orientation
square ABCD
prove signed_area(ABCD) = AB^2
expect partial

theorem square_on_a_diagonal
point A, C
square ABCD
prove midpoint(BD) = midpoint(AC), 2 AB^2 = AC^2

theorem square_on_either_side
triangle ABC
square ABDE
square ACFG
prove CE = BG
expect partial

theorem squares_outside_a_triangle
triangle ABC
square ABDE such that not same_side(D, C, AB)
square ACFG such that not same_side(F, B, AC)
prove CE = BG, CE ⟂ BG

theorem two_squares_on_one_side
square ABCD
square ABEF
prove C = E
expect partial

theorem square_of_three_old_corners
triangle ABC
square ABCD
prove AB = BC, ∠BCA = 45

theorem square_of_old_corners
point A, B, C, D
square ABCD
prove AC ⟂ BD

theorem no_such_square
triangle ABC
point M = midpoint(BC)
square BMCD
prove AB = AC
expect inconsistent

theorem viviani_height
equilateral triangle A1B1C1
prove 4 area(A1B1C1) = sqrt(3) * A1B1^2, ∠B1 = 60

theorem equilateral_of_either_orientation
equilateral triangle ABC
prove C = rotate(B, A, 60)
expect partial

theorem napoleon
triangle ABC
equilateral triangle BCA' such that not same_side(A', A, BC)
equilateral triangle CAB' such that not same_side(B', B, CA)
equilateral triangle ABC' such that not same_side(C', C, AB)
prove dist(centroid(BCA'), centroid(CAB')) = dist(centroid(CAB'), centroid(ABC'))

theorem golden_diagonal
regular polygon ABCDE
prove AC / AB = (1 + sqrt(5)) / 2, ∠A = 108

theorem pentagon_on_a_diagonal
point B, E
regular pentagon ABCDE
prove BE / CD = (1 + sqrt(5)) / 2

theorem heptagon
regular polygon A, B, C, D, E, F, G
prove 1 / AB = 1 / AC + 1 / AD

theorem british_flag
rectangle ABCD
point P
prove PA^2 + PC^2 = PB^2 + PD^2

theorem rectangle_on_a_diagonal
point B, D
rectangle ABCD
prove AC = BD

theorem a_rectangle_is_no_square
rectangle ABCD
prove AB = BC
expect refuted

theorem rectangle_on_either_side
triangle ABP
rectangle ABCD
prove area(ABP) * signed_area(ABC) = area(ABC) * signed_area(ABP)
expect partial

theorem rhombus_diagonals
rhombus ABCD
prove AC ⟂ BD, 2 area(ABCD) = AC * BD

theorem rhombus_on_a_diagonal
point A, C
rhombus ABCD
prove AB = BC = CD = DA

theorem rhombus_on_a_triangle
triangle ABD
rhombus ABCD
prove AB = AD

theorem parallelogram_law
parallelogram ABCD
prove AC^2 + BD^2 = 2 (AB^2 + BC^2), ∠A + ∠B = 180

theorem parallelogram_on_a_triangle
triangle ABC
parallelogram ABDC
prove midpoint(AD) = midpoint(BC)

theorem trapezoid_midline
trapezoid ABCD
prove 2 dist(midpoint(AD), midpoint(BC)) = AB + CD

theorem trapezoid_with_a_new_first_corner
triangle BCD
trapezoid ABCD
prove AB ∥ CD, ∠A + ∠ADC = 180

theorem trapezoid_legs
trapezoid ABCD
prove AD ∥ BC
expect refuted

theorem angles_of_a_quadrilateral
quadrilateral ABCD
prove ∠A + ∠B + ∠C + ∠D = 360

theorem ptolemy
cyclic quadrilateral ABCD
prove AC * BD = AB * CD + BC * DA

theorem cyclic_on_a_triangle
triangle ABC
cyclic quadrilateral ABPC
prove ∠BPC + ∠BAC = 180

theorem cyclic_of_old_corners
point A, B, C, D
cyclic quadrilateral ABCD
prove ∠A + ∠C = 180

theorem acute_orthocentre
acute triangle ABC
point H = orthocenter(ABC)
prove ∠BHC = 180 - ∠A

theorem any_orthocentre
triangle ABC
point H = orthocenter(ABC)
prove ∠BHC = 180 - ∠A
expect partial

theorem triangles_on_one_side
triangle ABC
triangle ABD
prove area(ABC) * dist(D, AB) = area(ABD) * dist(C, AB)

theorem centre_of_a_circle_through_two_points
point A, B
circle k through A, B
prove center(k) on perpendicular_bisector(AB)

theorem not_only_the_least_circle
point A, B
circle k through AB
prove center(k) = midpoint(AB)
expect refuted

theorem circles_through_one_point
point A
circle k, c through A
prove A on radical_axis(k, c)
