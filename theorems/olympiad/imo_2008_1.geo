# In an acute triangle, the circle about the midpoint of each side through the orthocentre meets that side twice.
# The six points lie on one circle.
theorem imo_2008_1 "IMO 2008, problem 1"
acute triangle ABC
point H = orthocenter(A, B, C)
point A1, A2 = intersect(BC, circle(midpoint(B, C), H))
point B1, B2 = intersect(CA, circle(midpoint(C, A), H))
point C1, C2 = intersect(AB, circle(midpoint(A, B), H))
prove concyclic(A1, A2, B1, B2, C1, C2)
