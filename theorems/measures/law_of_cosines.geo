# A side from the other two and the angle between them.
theorem law_of_cosines "Law of cosines"
triangle ABC
prove AB^2 = CA^2 + CB^2 - 2 * CA * CB * cos(∠C)
