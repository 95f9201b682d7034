# Build squares on CA and CB. The point halfway between their corners opposite C does not depend on C.
theorem bottema "Bottema's theorem"
triangle A, B, C
point D = rotate(C, A, 90)
point E = rotate(C, B, -90)
point M = midpoint(D, E)
prove MA = MB
prove perpendicular(MA, MB)
