# The radical axes of three circles, taken two at a time, are concurrent.
theorem radical_centre "Radical centre"
circle a, b, c
prove concurrent(radical_axis(a, b), radical_axis(b, c), radical_axis(c, a))
