# The area of a triangle from its sides.
theorem heron "Heron's formula"
triangle ABC
number s = perimeter(ABC) / 2
prove area(ABC) = sqrt(s * (s - AB) * (s - BC) * (s - CA))
