# The length of a cevian from the sides and the two parts it makes of one.
theorem stewart "Stewart's theorem"
triangle A, B, C
point D on segment(B, C)
prove AB^2 * DC + AC^2 * BD = BC * (AD^2 + BD * DC)
