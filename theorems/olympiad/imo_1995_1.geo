# A, B, C, D lie in this order on a line, and P on the common chord of the circles on AC and BD.
# CP and BP meet those circles again at M and N. Then AM and DN meet on the chord.
theorem imo_1995_1 "IMO 1995, problem 1"
point A, D
point B on segment(A, D)
point C on segment(B, D)
point X, Y = intersect(diameter(A, C), diameter(B, D))
point P on XY
point M = intersect(CP, diameter(A, C)) other than C
point N = intersect(BP, diameter(B, D)) other than B
prove concurrent(AM, DN, XY)
