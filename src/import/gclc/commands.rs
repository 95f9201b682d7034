//! What each command of GCLC means.

use Kind::{Circle, Line, Number, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Point,
    Line,
    Circle,
    Number,
}

impl Kind {
    /// In a signature, `l` and `m` are lines, `j` and `k` circles, `r` and `s` numbers, and other letters points.
    pub fn of_letter(letter: char) -> Self {
        match letter {
            'l' | 'm' => Line,
            'j' | 'k' => Circle,
            'r' | 's' => Number,
            _ => Point,
        }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Point => "a point",
            Line => "a line",
            Circle => "a circle",
            Number => "a number",
        }
    }
}

/// One way to call a command: its names, what it makes, its signature, and a template that declares `$x`.
pub type Form = (&'static [&'static str], Kind, &'static str, &'static str);

const INTERSECTION: &[&str] = &["intersec", "intersection"];
pub const BOTH_INTERSECTIONS: &[&str] = &["intersec2", "intersection2"];
const SYMMETRY: &[&str] = &["sim", "symmetrical"];

pub const CONSTRUCTIONS: &[Form] = &[
    (&["line"], Line, "ab", "line $x = line($a, $b)"),
    (&["circle"], Circle, "oa", "circle $x = circle($o, $a)"),
    (&["number"], Number, "r", "number $x = $r"),
    (&["random"], Number, "", "number $x"),
    (&["distance"], Number, "ab", "number $x = |ab|"),
    (INTERSECTION, Point, "lm", "point $x = intersect($l, $m)"),
    (INTERSECTION, Point, "abcd", "point $x = intersect([ab], [cd])"),
    (BOTH_INTERSECTIONS, Point, "lk", "point $x = intersect($l, $k)"),
    (BOTH_INTERSECTIONS, Point, "kl", "point $x = intersect($l, $k)"),
    (BOTH_INTERSECTIONS, Point, "jk", "point $x = intersect($j, $k)"),
    (&["midpoint"], Point, "ab", "point $x = midpoint($a, $b)"),
    (&["med", "mediatrice"], Line, "ab", "line $x = perpendicular_bisector($a, $b)"),
    (&["bis", "bisector"], Line, "abc", "line $x = angle_bisector($a, $b, $c)"),
    (&["perp", "perpendicular"], Line, "al", "line $x = perpendicular($a, $l)"),
    (&["parallel"], Line, "al", "line $x = parallel($a, $l)"),
    (&["foot"], Point, "al", "point $x = foot($a, $l)"),
    (&["getcenter"], Point, "k", "point $x = center($k)"),
    (&["online"], Point, "ab", "point $x on [ab]"),
    (&["onsegment"], Point, "ab", "point $x on segment($a, $b)"),
    (&["oncircle"], Point, "oa", "point $x on circle($o, $a)"),
    (&["translate"], Point, "abp", "point $x = translate($p, $a, $b)"),
    (&["towards"], Point, "abr", "point $x = dilate($b, $a, $r)"),
    (&["rotate"], Point, "orp", "point $x = rotate($p, $o, $r)"),
    (&["turtle"], Point, "abrs", "point $x = rotate(dilate($a, $b, $s / |ab|), $b, $r)"),
    (SYMMETRY, Point, "op", "point $x = reflect($p, $o)"),
    (SYMMETRY, Point, "lp", "point $x = reflect($p, $l)"),
    (SYMMETRY, Point, "kp", "point $x = invert($p, $k)"),
];

/// Commands that make an object from the picture's coordinates, and so serve the picture alone.
const PICTORIAL: &[(&str, Kind)] = &[
    ("angle", Number),
    ("angle_o", Number),
    ("getx", Number),
    ("gety", Number),
    ("ang_getx", Number),
    ("ang_gety", Number),
    ("rotateonellipse", Point),
    ("ang3d_point", Point),
    ("ang_line", Line),
    ("ang_tangent", Line),
];

/// Their provers do not look into these, which may change any number.
const CONTROL: &[&str] = &["while", "if_then_else", "call"];

const DRAWING_PREFIXES: &[&str] = &[
    "draw",
    "fill",
    "cmark",
    "mark",
    "printat",
    "printvalueat",
    "ang_",
    "ang3d_",
    "export_to_",
    "hide_layer",
];

#[rustfmt::skip]
const SETTINGS: &[&str] = &[
    "animation_frames", "area", "array", "arrowstyle", "background", "bezierprecision", "circleprecision", "color",
    "dash", "dashstyle", "dim", "dmc", "double", "fontsize", "include", "layer", "linethickness", "mcp", "mcr",
    "normal", "procedure", "prooflevel", "prooflimit", "prover_timeout", "theorem_name", "trace",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Command {
    FreePoint,
    Construction,
    Alias,
    Expression,
    Conjecture,
    Pictorial(Kind),
    Control,
    Drawing,
}

impl Command {
    /// `name` is in lower case.
    pub fn named(name: &str) -> Option<Self> {
        let pictorial =
            || PICTORIAL.iter().find(|(known, _)| *known == name).map(|&(_, kind)| Command::Pictorial(kind));
        let draws =
            || SETTINGS.contains(&name) || DRAWING_PREFIXES.iter().any(|prefix| name.starts_with(prefix));
        match name {
            "point" | "ang_point" => Some(Command::FreePoint),
            "set_equal" => Some(Command::Alias),
            "expression" => Some(Command::Expression),
            "prove" => Some(Command::Conjecture),
            _ if CONSTRUCTIONS.iter().any(|(names, ..)| names.contains(&name)) => Some(Command::Construction),
            _ if CONTROL.contains(&name) => Some(Command::Control),
            _ => pictorial().or_else(|| draws().then_some(Command::Drawing)),
        }
    }
}
