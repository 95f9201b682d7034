# The outer centres of similitude of three circles, taken two at a time, are collinear.
theorem monge "Monge's theorem"
point A, B, C
circle a center A
circle b center B
circle c center C
point P = dilate(B, A, radius(a) / (radius(a) - radius(b)))
point Q = dilate(C, B, radius(b) / (radius(b) - radius(c)))
point R = dilate(A, C, radius(c) / (radius(c) - radius(a)))
prove collinear(P, Q, R)
