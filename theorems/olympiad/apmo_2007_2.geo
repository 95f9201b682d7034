# In an acute triangle with ∠BAC = 60° and AB > AC, twice the angle AHI is three times the angle ABC.
theorem apmo_2007_2 "APMO 2007, problem 2"
triangle A, B, C
assume ∠BAC = 60, ∠BCA < 90, AB > AC
point I = incenter(A, B, C)
point H = orthocenter(A, B, C)
prove 2 * ∠AHI = 3 * ∠ABC
