//! What each predicate of AlphaGeometry and Newclid means. Signatures are those of the constructions.

use Sense::{Equation, Question, Restriction};

#[derive(Clone, Copy)]
pub enum Sense {
    /// Claims, one a line, that can be proved or assumed.
    Equation(&'static str),
    /// A claim that can only be assumed.
    Restriction(&'static str),
    /// A request for a value.
    Question,
}

const EQUAL_ANGLES: Sense = Equation("dangle([ab], [cd]) = dangle([ef], [gh])");
const EQUAL_RATIOS: Sense = Equation("|ab| / |cd| = |ef| / |gh|");
const RATIO: Sense = Equation("|ab| / |cd| = $#");
const MIRRORED_SIMILAR: Sense = Equation("$r = reflect(similar_point($c, $a, $b, $p, $q), [pq])");
const MIRRORED_CONGRUENT: Sense =
    Equation("$r = reflect(similar_point($c, $a, $b, $p, $q), [pq])\n|ab| = |pq|");

/// Whether the angles at `a` and at `x` are both acute or both obtuse.
macro_rules! like_angles {
    ($relation:literal) => {
        Restriction(concat!("(|ab|^2 + |ac|^2 - |bc|^2) * (|xy|^2 + |xz|^2 - |yz|^2) ", $relation, " 0"))
    };
}

/// Name, signature and sense. Predicates with any number of arguments are not here.
pub const ALL: &[(&str, &str, Sense)] = &[
    ("cong", "abcd", Equation("|ab| = |cd|")),
    ("para", "abcd", Equation("parallel([ab], [cd])")),
    ("perp", "abcd", Equation("perpendicular([ab], [cd])")),
    ("midp", "mab", Equation("midpoint($m, $a, $b)")),
    ("eqangle", "abcdefgh", EQUAL_ANGLES),
    ("eqangle6", "abcdefgh", EQUAL_ANGLES),
    ("eqratio", "abcdefgh", EQUAL_RATIOS),
    ("eqratio6", "abcdefgh", EQUAL_RATIOS),
    ("eqratio3", "abcdmn", Equation("|ma| / |mc| = |nb| / |nd|\n|ma| / |ac| = |nb| / |bd|")),
    ("aconst", "abcd°", Equation("dangle([ab], [cd]) = $°")),
    ("s_angle", "abx°", Equation("dangle($a, $b, $x) = $°")),
    ("rconst", "abcd#", RATIO),
    ("ratio", "abcd#", RATIO),
    ("r2const", "abcd#", Equation("|ab|^2 / |cd|^2 = $#")),
    ("lconst", "ab#", Equation("|ab| = $#")),
    ("l2const", "ab#", Equation("|ab|^2 = $#")),
    ("simtri", "abcpqr", Equation("$r = similar_point($c, $a, $b, $p, $q)")),
    ("simtrir", "abcpqr", MIRRORED_SIMILAR),
    ("simtri2", "abcpqr", MIRRORED_SIMILAR),
    ("simtri*", "abcpqr", Equation("similar($a, $b, $c, $p, $q, $r)")),
    ("contri", "abcpqr", Equation("$r = similar_point($c, $a, $b, $p, $q)\n|ab| = |pq|")),
    ("contrir", "abcpqr", MIRRORED_CONGRUENT),
    ("contri2", "abcpqr", MIRRORED_CONGRUENT),
    ("contri*", "abcpqr", Equation("congruent($a, $b, $c, $p, $q, $r)")),
    ("pythagorean_premises", "abc", Equation("perpendicular([ab], [ac])")),
    ("pythagorean_conclusions", "abc", Equation("|ab|^2 + |ac|^2 = |bc|^2")),
    ("diff", "ab", Restriction("$a != $b")),
    ("npara", "abcd", Restriction("not parallel([ab], [cd])")),
    ("nperp", "abcd", Restriction("not perpendicular([ab], [cd])")),
    ("obtuse_angle", "abc", Restriction("|ac|^2 > |ab|^2 + |bc|^2")),
    ("sameclock", "abcxyz", Restriction("signed_area($a, $b, $c) * signed_area($x, $y, $z) > 0")),
    ("sameside", "abcxyz", like_angles!(">")),
    ("nsameside", "abcxyz", like_angles!("<")),
    ("acompute", "", Question),
    ("rcompute", "", Question),
    ("lcompute", "", Question),
];
