# The perpendicular bisectors of the sides meet in a point that is equally far from the three corners.
theorem circumcentre "The circumcentre"
triangle A, B, C
point O = intersect(perpendicular_bisector(B, C), perpendicular_bisector(C, A))
prove on(O, perpendicular_bisector(A, B))
prove OA = OB = OC
