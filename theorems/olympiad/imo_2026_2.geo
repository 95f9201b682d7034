# M and N are the midpoints of AB and AC. K lies inside BMC and the angle LBA, and L inside BNC and the angle ACK, with
# ∠KBA = ∠ACL, ∠LBK = ∠LNC and ∠LCK = ∠BMK. Then the circumcentre of AKL is as far from M as from N.
# With directed angles no order is needed. The first and the last equation add up to one that puts C on a circle.
theorem imo_2026_2 "IMO 2026, problem 2"
triangle ABK
point M = midpoint(AB)
point C on angle_circle(A, K, ∡KBA + ∡BMK)
point N = midpoint(AC)
point L on line_at(C, CA, ∡KBA) such that ∡LBK = ∡LNC
point O = circumcenter(AKL)
prove OM = ON
