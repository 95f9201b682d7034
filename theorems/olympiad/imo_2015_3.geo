# In an acute triangle with AB > AC, Q and K lie on the circumcircle, with right angles HQA and HKQ.
# With F the foot from A and M the midpoint of BC, the circumcircles of KQH and FKM touch.
theorem imo_2015_3 "IMO 2015, problem 3"
acute triangle ABC such that AB > AC
circle k = circumcircle(A, B, C)
point H = orthocenter(A, B, C)
point F = foot(A, BC)
point M = midpoint(B, C)
point Q = intersect(diameter(A, H), k) other than A
point K = intersect(diameter(Q, H), k) other than Q
prove tangent(circumcircle(K, Q, H), circumcircle(F, K, M))
