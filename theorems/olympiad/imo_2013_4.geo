# In an acute triangle, W lies on the side BC, and M and N are the feet of the altitudes from B and C.
# The points opposite W on the circumcircles of BWN and CWM are in line with the orthocentre.
theorem imo_2013_4 "IMO 2013, problem 4"
acute triangle ABC
point H = orthocenter(A, B, C)
point W on segment(B, C)
point M = foot(B, CA)
point N = foot(C, AB)
point X = reflect(W, circumcenter(B, W, N))
point Y = reflect(W, circumcenter(C, W, M))
prove collinear(X, Y, H)
