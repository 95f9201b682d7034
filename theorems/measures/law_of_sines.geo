# Each side is the circumcircle's diameter times the sine of the opposite angle.
theorem law_of_sines "Law of sines"
triangle ABC
number R = radius(circumcircle(ABC))
prove BC / sin(∠A) = CA / sin(∠B) = 2 * R
