# A point on two altitudes lies on the third.
theorem orthocentre_by_conditions "The third altitude"
triangle A, B, C
point H such that AH ⟂ BC, BH ⟂ CA
prove CH ⟂ AB
