# P and Q lie on the cevians AA1 and BB1, with PQ parallel to AB. P1 lies on PB1 beyond B1 with ∠PP1C = ∠A,
# and Q1 on QA1 beyond A1 with ∠CQ1Q = ∠B. Then P, Q, P1 and Q1 lie on one circle.
theorem imo_2019_2 "IMO 2019, problem 2"
triangle ABC
point A1 on segment(B, C)
point B1 on segment(A, C)
point P on segment(A, A1)
point Q on segment(B, B1) such that PQ ∥ AB
point P1 on PB1 such that between(P, B1, P1), ∠PP1C = ∠A
point Q1 on QA1 such that between(Q, A1, Q1), ∠CQ1Q = ∠B
prove concyclic(P, Q, P1, Q1)
