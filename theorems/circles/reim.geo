# Lines through the two common points of two circles cut parallel chords from them.
theorem reim "Reim's theorem"
point A, B, P, Q
circle k = circumcircle(A, B, P)
circle m = circumcircle(A, B, Q)
point R = intersect(PA, m) other than A
point S = intersect(QB, k) other than B
prove parallel(PS, QR)
