# From the incentre, a side is seen at a right angle and half the opposite angle.
theorem angle_at_incentre "The angle at the incentre"
triangle ABC
point I = incenter(ABC)
prove ∠BIC = 90 + ∠A / 2
