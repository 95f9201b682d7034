# A point that is equally far from the corners of a triangle is its circumcentre.
theorem circumcentre_by_conditions "The point equally far from three"
triangle A, B, C
point O such that OA = OB = OC
prove O = circumcenter(A, B, C)
