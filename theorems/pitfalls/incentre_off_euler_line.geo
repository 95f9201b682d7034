# False: it lies there only in an isosceles triangle.
theorem incentre_off_euler_line "The incentre is not on the Euler line"
triangle A, B, C
point O = circumcenter(A, B, C)
point H = orthocenter(A, B, C)
point I = incenter(A, B, C)
prove collinear(O, H, I)
expect refuted
