# `#! text | message | hint` says that the line above has a mistake at that text.

define drop(P, l) = foot(P, l)
define loop(P) = midpoint(P, loop(P))
#! loop | defined in terms of itself | cannot be recursive
define ping(P) = pong(P)
#! pong | used before it is defined | line 8
define pong(P) = P
define outer(P) = midpoint(P, A)
#! A | no parameter of `outer` | sees only its parameters
define joined(PQ) = midpoint(P, Q)
#! P | no parameter of `joined` | commas between parameters
define twice(P, P) = P
#! P | a parameter twice | of its own
define drop(P) = P
#! drop | already defined on line 3 | another name
define r = 2
#! r | has no parameters | number r
define both(x) = x > 0, x < 1
#! , | expected the end of the statement | `and` between claims
define not(x) = x
#! not | always a negation | another name
use lib.geo
#! lib | a path in quotation marks | use "file.geo"
use "lib.geo"
#! "lib.geo" | cannot be used | folder of this file

theorem calls
triangle ABC
circle k
define early(P) = midpoint(P, D)
#! D | not declared | the names above it
point D = drop(A, k)
#! drop(A, k) | in `drop`: a line is wanted here, `l` is a circle | line 3 has `define drop(P, l) = foot(P, l)`
point E = drop(A)
#! drop(A) | takes 2 arguments, not 1 | line 3
point F = dorp(A, BC)
#! dorp | no built-in `dorp` | did you mean `drop`?
point G = loop(A)
#! loop(A) | has a mistake | mend line 4
point H = local(A)
#! local | used before it is defined | above its first use
define local(P) = P
prove A = A

theorem elsewhere
point A
prove local(A) = A
#! local | no built-in `local` | `define`

theorem sound
point A
prove pong(A) = A
