# A triangle with two equal angles is isosceles.
theorem equal_base_angles "Equal angles face equal sides"
triangle ABC
assume ∠B = ∠C
prove AB = AC
