# If the angle at A is twice that at B, then a² = b(b + c).
theorem double_angle "One angle twice another"
triangle ABC
assume ∠A = 2 * ∠B
prove BC^2 = CA * (CA + AB)
