# `#! text | message | hint` says that the line above has a mistake at that text.

theorem newcomer
triangle A, B, C
point M = midpoint A B
#! midpoint | takes its arguments in parentheses | write `midpoint(A, B)`
point N = midpoint of A and C
#! midpoint | takes its arguments in parentheses | write `midpoint(A, C)`
D = foot(A, BC)
#! D | expected a statement, found `D` | `point D`
k = circumcircle(A, B, C)
#! k | expected a statement | `circle k`
pont E on k
#! pont | expected a statement | did you mean `point`?
point F G
#! G | expected the end of the statement | commas between names
point P on AB, k
#! , | expected the end of the statement | intersect(a, b)
number r = 1,5
#! 1,5 | has a comma | `1.5`
circle m center A through B
#! through | expected the end of the statement | circle(O, A)
segment s = segment(A, B)
#! segment | expected a statement | line s = segment(A, B)
point Q := midpoint(A, B)
#! : | found `:` | `=` alone
prove AM == MB
#! == | found `==` | one `=`
prove AM = MB;
#! ; | found `;` | no semicolon
prove AM**2 = 1
#! ** | found `**` | `^`
prove AB = BC / 2 CA
#! 2 CA | how much of this is the divisor | parentheses
prove sin 30 = 1/2
#! sin | takes its arguments in parentheses | write `sin(30)`
point R on AB other than A
#! other | expected the end of the statement | such that P != A
prove AB CA = 1
#! CA | expected the end of the statement | `*`
prove AB parallel MN
#! parallel | found `parallel` | parallel(a, b)
prove AB =
#! = | expected an expression after this | while a parenthesis is open
collinear(A, B, M)
#! collinear | expected a statement | follows `prove` or `assume`
// a comment
#! / | expected a statement | starts with `#`
prove if AB = AC then AM ⟂ BC
#! if | expected a claim | `X implies Y`
prove AB = AC => AM ⟂ BC
#! > | found `>` | `X implies Y`
prove AB = AC if and only if AM ⟂ BC
#! if | found `if` | `X iff Y`
prove AB = AC iff AM ⟂ BC iff ∠B = ∠C
#! iff | chain of implications | each on its own
hint A at (1, x)
#! x | expected a number | plain numbers
prove collinear(D, E, F, G, M, N, P, Q)

theorem brackets
triangle A, B, C
point M = midpoint(A, B
#! ( | never closed | add a `)`
point N = midpoint(A, C))
#! ) | found `)` | missing `(`
point K = midpoint(B C)
#! C | expected `,` or `)` | commas between arguments
prove [ABC] = 1
#! [ | found `[` | area(ABC)
prove collinear(M,
    N, K)

theorem corners
acute ABC
#! acute | expected a statement | `acute triangle`
isosceles triangle DEF
#! isosceles | expected a statement | such that AB = AC
square GHIJ with GH = 1
#! with | expected the end of the statement | `such that`
rhombus(ABCD)
#! rhombus | expected a statement | `rhombus ABCD`
point 1A
#! 1 | expected a name | starts with a letter
prove AB = DE + GJ

theorem two words
#! words | expected the end of the statement | no space in the name
point A
prove A = A

theorem open_title "Thales
#! " | found `"` | close the title or path
point A
prove A = A

theorem sound
point A
prove A = A
