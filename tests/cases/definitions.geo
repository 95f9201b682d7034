# `define`. The labels are model-labelled.

define median(P, Q, R) = line(P, midpoint(QR))
define symmedian(P, Q, R) = reflect(median(PQR), angle_bisector(QPR))
define isosceles(P, Q, R) = PQ = PR
define meets(l, k) = intersect(l, k)

theorem symmedians
triangle ABC
prove concurrent(symmedian(ABC), symmedian(BCA), symmedian(CAB))

theorem two_symmedians_and_a_median
triangle ABC
prove concurrent(symmedian(ABC), symmedian(BCA), median(CAB))
expect refuted

theorem a_defined_claim
triangle ABC
prove isosceles(ABC) iff median(ABC) ⟂ BC

theorem a_defined_disjunction
triangle ABC
define has_equal_sides(P, Q, R) = isosceles(PQR) or isosceles(QRP) or isosceles(RPQ)
assume has_equal_sides(ABC), ∠A = 60
prove equilateral(ABC)

theorem a_definition_on_the_theorems_names
triangle ABC
point P on circumcircle(ABC)
define drop(side) = foot(P, side)
prove collinear(drop(AB), drop(BC), drop(CA))

theorem a_second_point_through_a_definition
triangle ABC
point M = meets(angle_bisector(BAC), circumcircle(ABC))
prove MB = MC

theorem cases_under_a_definition
point A, B
define detour(P) = AP + PB - AB
point X on AB
prove detour(X) = 0
expect partial

theorem a_built_in_name_taken
define square(x) = x * x
define collinear(P, Q, R) = P = Q
triangle ABC
assume AB ⟂ AC
prove square(BC) = square(AB) + square(AC)
