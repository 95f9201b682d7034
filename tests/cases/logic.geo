# `or`, `and`, `implies` and `iff`. The labels are model-labelled.

theorem isosceles_or_sixty
triangle ABC
point I = incenter(ABC)
point D = intersect(BI, AC)
point E = intersect(CI, AB)
assume ID = IE
prove AB = AC or ∠A = 60

theorem isosceles_or_right
triangle ABC
assume circumcenter(ABC) on line(A, midpoint(BC))
prove AB = AC or AB ⟂ AC

theorem neither
triangle ABC
prove AB = AC or ∠A = 60
expect refuted

theorem one_alternative_too_few
triangle ABC
assume (AB - AC) * (AB - BC) * (AC - BC) = 0
prove AB = AC or AB = BC
expect partial

theorem one_of_two_points
point O, A, P
point X, Y = intersect(OP, circle(O, A))
point Z such that Z on OP, OZ = OA
prove Z = X or Z = Y

theorem one_coordinate_of_each_is_not_enough
number x, y
point P = (x, y)
assume x = 0, y = 1
prove P = (0, 0) or P = (1, 1)
expect refuted

theorem somewhere_on_the_line
point A, B
point P on AB
prove P on ray(A, B) or P on ray(B, A)

theorem not_always_on_a_ray
point A, B
point P on AB
prove P on segment(A, B) or B on segment(A, P)
expect partial

theorem inscribed_angles
triangle ABC
point P on circumcircle(ABC)
prove ∠BPC = ∠A or ∠BPC + ∠A = 180

theorem either_equation
triangle ABC
assume AB = AC or AB ⟂ AC
prove circumcenter(ABC) on line(A, midpoint(BC))

theorem only_the_first_equation
triangle ABC
assume AB = AC or AB ⟂ AC
prove ∠B = ∠C
expect partial

theorem only_the_second_equation
triangle ABC
assume AB = AC or ∠A = 90
prove AB^2 + AC^2 = BC^2
expect partial

theorem either_angle
triangle ABC
assume ∠A = 60 or ∠A = 120
prove 4 area(ABC) = sqrt(3) * AB * AC

theorem the_other_angle_counts
triangle ABC
assume ∠A = 60 or ∠A = 120
prove BC^2 = AB^2 + AC^2 - AB * AC
expect partial

theorem beyond_either_end
point A, B
point P on AB
assume between(P, A, B) or between(A, B, P)
prove |PA - PB| = AB

theorem either_inequality
number x
assume x > 1 or x < -1
prove |x^2 - 1| = x^2 - 1

theorem the_other_inequality_counts
number x
assume x > 1 or x < -1
prove |x| = x
expect partial

theorem an_isolated_alternative
number x
assume x > 1 or x = -1
prove |x| = x
expect partial

theorem an_alternative_that_is_only_a_border
number x
assume x > 1 or (x + 1)^2 <= 0
prove |x| = x
expect partial

theorem a_denied_alternative_spares_no_condition
number x, y
assume x != 0 or y > 0
prove x / x = 1

theorem an_impossible_alternative
triangle ABC
assume AB + AC < BC or AB = AC
prove ∠B = ∠C

theorem no_possible_alternative
triangle ABC
assume AB + AC < BC or ∠A = 180
prove ∠B = ∠C
expect inconsistent

theorem three_alternatives
number x
assume x = 1 or x = 2 or x = 3
prove (x - 1) * (x - 2) * (x - 3) = 0

theorem the_last_of_three_counts
number x
assume x = 1 or x = 2 or x = 3
prove (x - 1) * (x - 2) = 0
expect partial

theorem and_binds_tighter
number x, y
assume x = 1 and y = 2 or x = 2 and y = 1
prove x + y = 3

theorem de_morgan
number x
assume not (x < 1 or x > 1)
prove x = 1

theorem a_denied_chain
number x
assume not 0 < x < 1
prove |x * (x - 1)| = x * (x - 1)

theorem an_assumed_implication
number x, y
assume x > 0 implies y = 1
assume x = 2
prove y = 1

theorem an_assumed_implication_leaves_the_rest_open
number x, y
assume x = 0 implies y = 1
prove y = 1
expect refuted

theorem base_angles
triangle ABC
prove AB = AC iff ∠B = ∠C

theorem no_such_equivalence
triangle ABC
prove AB = AC iff ∠A = 60
expect refuted

theorem only_one_direction
triangle ABC
prove AB = BC = CA iff ∠A = 60
expect refuted

theorem a_direction_that_is_half_true
triangle ABC
prove AB = AC iff circumcenter(ABC) on line(A, midpoint(BC))
expect partial

theorem a_premise_is_no_hypothesis
triangle ABC
prove AB = AC implies ∠B = ∠C
prove ∠B = ∠C
expect refuted

theorem premises_that_exclude_each_other
triangle ABC
prove ∠A = 60 implies BC^2 = AB^2 + AC^2 - AB * AC
prove ∠A = 90 implies BC^2 = AB^2 + AC^2

theorem a_premise_that_nothing_meets
triangle ABC
prove AB + AC < BC implies AB = AC
prove ∠A + ∠B + ∠C = 180
expect inconsistent

theorem what_a_premise_needs_is_its_own
triangle ABC
point D on AB
point E on AC
prove ratio(D, E, B, C) = 1 / 2 implies D = midpoint(AB)
prove DE ∥ BC
expect refuted

theorem two_premises_and_two_conclusions
triangle ABC
prove AB = AC and ∠A = 60 implies AB = BC and ∠B = 60

theorem a_premise_of_order
point A, B, P
prove between(A, P, B) implies AP + PB = AB

theorem half_true_under_different_premises
number x, y
prove y = 1 and x^2 = 1 implies x = 1
prove y = 2 and x^2 = 1 implies x = -1
expect partial

theorem a_denied_negative_number
point A, B
assume not -1 = AB
prove AB = BA

theorem a_segment_touches_as_its_line
point O, T
point A on tangent(T, circle(O, T))
point B = midpoint(A, T)
prove tangent(segment(A, B), circle(O, T))

theorem an_alternative_without_a_value
point A, B, C, D
assume A = B or AB ⟂ CD
prove AC^2 + BD^2 = AD^2 + BC^2

theorem an_angle_that_is_not_picked
point A, B, C
assume ∠ABC = 180 iff ∠ABC = 0
prove AB = BC
expect refuted

theorem choices_within_one_alternative_are_independent
number x, y
assume (x = 1 or x = 2) and (y = 1 or y = 2) or x = y
prove x = y or x = 1
expect partial

theorem many_alternatives
number x
assume x = 1 or x = 2 or x = 3 or x = 4 or x = 5 or x = 6 or x = 7 or x = 8 or x = 9 or x = 10 or x = 11 or x = 12
assume x = 11 or x = 13 or x = 14 or x = 15 or x = 16 or x = 17 or x = 18 or x = 19 or x = 20 or x = 21 or x = 22
prove x = 11
