# Triangles with angles of 45° and 30°, 30° and 45°, and 15° and 15° stand outside the sides of ABC.
# Their tips form a right isosceles triangle.
theorem imo_1975_3 "IMO 1975, problem 3"
triangle A, B, C
assume signed_area(A, B, C) > 0
point P = intersect(line(B, rotate(C, B, -45)), line(C, rotate(B, C, 30)))
point Q = intersect(line(C, rotate(A, C, -30)), line(A, rotate(C, A, 45)))
point R = intersect(line(A, rotate(B, A, -15)), line(B, rotate(A, B, 15)))
prove angle(Q, R, P) = 90
prove QR = RP
