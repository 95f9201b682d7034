# In a cyclic quadrilateral, the perpendiculars from the midpoints of the sides to the opposite sides are concurrent.
theorem anticentre "Anticentre"
circle k
point A, B, C, D on k
prove concurrent(
    perpendicular(midpoint(A, B), CD), perpendicular(midpoint(B, C), DA),
    perpendicular(midpoint(C, D), AB), perpendicular(midpoint(D, A), BC)
)
