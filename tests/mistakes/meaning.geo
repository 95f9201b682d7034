# `#! text | message | hint` says that the line above has a mistake at that text.

point Z
#! point Z | belongs to no theorem | `theorem` line

theorem names
triangle A, B, C
circle omega
point D = midpoint(A, E)
#! E | `E` is used before it is declared | on line 13
point F = foot(A, BG)
#! BG | `G` is used before it is declared | on line 13
point E, G on omeg
#! omeg | `omeg` is not declared | did you mean `omega`?
point A
#! A | already declared on line 7 | `assume`
prove AB = AX
#! AX | `AX` is not declared | declare `X`
prove ab = DE
#! ab | `ab` is not declared | did you mean `AB`?
prove CBA = 1
#! CBA | `CBA` is 3 points | area(CBA)
prove colinear(D, E, F)
#! colinear | no built-in `colinear` | did you mean `collinear`?
prove AB(1 + 2) = 1
#! AB | no built-in `AB` | `AB * (…)`
prove ∠BC = pi
#! BC | named by three points | ∠ABC
#! pi | not declared | degrees

theorem ambiguous
point A, AB, BC, C
prove ABC = 1
#! ABC | can be read as `A, BC` and as `AB, C` | dist(A, BC)

theorem runs
point A, B, C, D, AB, CD
prove area(ABCD) = 1
#! area(ABCD) | can be read in several ways | commas
triangle ABCD
#! triangle ABCD | can be read in several ways | commas

theorem figures
square ABC
#! square ABC | takes 4 corners, not 3 | square ABCD
rhombus PQRP
#! P | a corner twice | each corner once
circle k
triangle k, X, Y
#! k | is no point | another name
triangle DEF
triangle DEG
point H
prove ∠D = ∠H
#! ∠D | a corner of several figures | `∠EDF` or `∠EDG`
#! ∠H | no corner of a triangle or polygon | three points
assume isosceles(DEF)
#! isosceles | no built-in `isosceles` | `AB = AC`
prove ∡F = 60
#! F | named by three points | ∠ABC
prove sin(F) = 1
#! F | an angle is wanted here | `∠A` or `angle(A)`
circle m through DEFG
#! DEFG | 3 points already fix one circle | `on`
line l, n through D, E
#! D, E | 2 points already fix one line | declare one

theorem kinds
triangle A, B, C
circle k
point D = foot(A, k)
#! k | a line is wanted here, `k` is a circle | foot(point, line)
point E = reflect(A, k)
#! k | a point or a line is wanted here | reflect(point, point)
point F = circumcircle(A, B, C)
#! circumcircle(A, B, C) | a point is wanted here | `circle`
point G = foot(ABC)
#! foot(ABC) | takes 2 arguments, not 3 | foot(point, line)
point H on A
#! A | a line, circle or conic is wanted here, `A` is a point | a point lies on
point I, J = intersect(AB, BC)
#! I, J | 2 names for one value | common points
point K = midpoint(A, B) other than A
#! midpoint(A, B) | follows an intersection | intersect(a, b)
circle m = circle(A, 1,5)
#! circle(A, 1,5) | takes 1 or 2 arguments, not 3 | `1.5`
circle n = circle(A, B, C)
#! circle(A, B, C) | takes 1 or 2 arguments, not 3 | `circumcircle`
point L = (1, 2, 3)
#! (1, 2, 3) | 2 coordinates, not 3 | (number, number)
angle ABC = 60
#! ABC | say nothing of the points | assume angle(A, B, C)
hint k at (0, 0)
#! k | not a point | only points
prove parallel(A, BC)
#! parallel(A, BC) | a claim is wanted here | parallel(line, line, …)
prove AB^(1/2) = 1
#! (1/2) | a whole number is wanted | sqrt(x)
prove angle(AB, BC) = 60
#! angle(AB, BC) | takes 3 arguments | dangle(l, m)
prove dangle(A, B, C) / 2 = 30
#! dangle(A, B, C) | is a directed angle | modulo 180
prove AB = angle(A, B, C)
#! angle(A, B, C) | a number or a line is wanted here | number = number
prove AB / (1 - 1) = 1
#! AB / (1 - 1) | divides by zero | every figure
prove 9^9^9^9 = 1
#! 9^9^9 | more than 10000 bits | smaller
prove AB^101 = 1
#! AB^101 | greater than 100 | smaller

theorem angle_and_length
point A, B
number t
point C = rotate(B, A, t)
prove AC = t
#! t | `t` is an angle | used as one

theorem order
triangle A, B, C
assume A != B != C
#! B != C | chain of `!=` | each pair
assume AB = BC iff (BC = CA iff CA = AB)
#! (BC = CA iff CA = AB) | inside another | `implies`
assume AB = BC or CA
#! CA | a claim is wanted here | compares two values
prove AB = AC iff ∠B < ∠C
#! AB = AC iff ∠B < ∠C | can be assumed, but not proved | `angle(A, B, C) < angle(A, C, B)` can stand before `implies`
prove AB = AC or AB > AC
#! AB = AC or AB > AC | can be assumed, but not proved | `AB > AC` can stand before `implies`
prove AB = AC implies (AB = BC implies ∠A = 60)
#! AB = AC implies (AB = BC implies ∠A = 60) | only as a whole claim | `X and Y implies Z`
prove AB + BC > CA
#! AB + BC > CA | can be assumed, but not proved | takes equations
prove not collinear(A, B, C)
#! not collinear(A, B, C) | can be assumed, but not proved | takes equations
expect refutd
#! refutd | not a verdict | did you mean `refuted`?
expect partial
expect partial
#! partial | already has an `expect` | keep one

theorem idle
#! theorem idle | nothing to prove | add a line
point A

theorem sound
point A
prove A = A

theorem sound
#! theorem sound | has this name already | of its own
point A
prove A = A
