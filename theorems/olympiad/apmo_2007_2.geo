# In an acute triangle with ∠BAC = 60° and AB > AC, twice the angle AHI is three times the angle ABC.
theorem apmo_2007_2 "APMO 2007, problem 2"
acute triangle ABC such that ∠A = 60, AB > AC
point I = incenter(ABC)
point H = orthocenter(ABC)
prove 2 * ∠AHI = 3 * ∠B
