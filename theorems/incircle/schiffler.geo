# With I the incentre, the Euler lines of IBC, ICA and IAB meet on that of ABC.
theorem schiffler "Schiffler point"
define euler_line(P, Q, R) = line(circumcenter(PQR), centroid(PQR))
triangle ABC
point I = incenter(ABC)
line a = euler_line(IBC)
line b = euler_line(ICA)
line c = euler_line(IAB)
line e = euler_line(ABC)
prove concurrent(a, b, c, e)
