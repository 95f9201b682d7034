//! What each construction of AlphaGeometry and Newclid means.
//!
//! Where their equations allow more than they draw (the bisector is the internal one), the drawing counts.
//! Where the drawing picks at random (which side a square lies on), the choice stays open.

use Meaning::{Locus, Points};

pub struct Construction {
    pub name: &'static str,
    /// A letter for each argument: a capital for a new point, `#` for a number, `°` for an angle.
    /// Templates call each by its small letter, and a helper object `$?`.
    pub signature: &'static str,
    pub meaning: Meaning,
}

#[derive(Clone, Copy)]
pub enum Meaning {
    /// The line or circle that the new point lies on.
    Locus(&'static str),
    /// The statements that declare the new points.
    Points(&'static str),
}

const fn entry(name: &'static str, signature: &'static str, meaning: Meaning) -> Construction {
    Construction { name, signature, meaning }
}

/// The contact points of a common tangent project on the line of centres at `r (r ∓ s) / d` from `o`.
/// Unlike the centre of similitude, that point exists for equal radii too.
macro_rules! common_tangents {
    ($contacts:literal, $sign:literal, $rest:literal) => {
        Points(concat!(
            "line $? = perpendicular(dilate($w, $o, |oa| * (|oa| ",
            $sign,
            " |wb|) / |ow|^2), [ow])\npoint ",
            $contacts,
            " = intersect($?, circle($o, $a))\npoint $y = foot($w, perpendicular($x, [ox]))",
            $rest
        ))
    };
}

macro_rules! contact_triangle {
    ($center:literal) => {
        Points(concat!(
            "point $i = ",
            $center,
            "($a, $b, $c)\npoint $x = foot($i, [bc])\npoint $y = foot($i, [ca])\npoint $z = foot($i, [ab])"
        ))
    };
}

macro_rules! medial_triangle {
    ($center:literal) => {
        Points(concat!(
            "point $x = midpoint($b, $c)\npoint $y = midpoint($c, $a)\npoint $z = midpoint($a, $b)\npoint $i = ",
            $center
        ))
    };
}

const BISECTOR: Meaning = Locus("perpendicular_bisector($a, $b)");
const CIRCUMCENTER: Meaning = Points("point $x = circumcenter($a, $b, $c)");
const ISOSCELES: Meaning = Points("point $b, $c\npoint $a on perpendicular_bisector($b, $c)");
const ISOSCELES_TRAPEZOID: Meaning =
    Points("triangle $a, $b, $c\npoint $d = reflect($c, perpendicular_bisector($a, $b))");
const PARALLEL: Meaning = Locus("parallel($a, [bc])");

/// The ratio is 1, so the circle of Apollonius is a line.
pub const EQUAL_DISTANCES: Meaning = BISECTOR;
/// Naming a point of the circle, and not the radius, tells the prover that the point lies on it.
pub const CIRCLE_THROUGH_B: Meaning = Locus("circle($a, $b)");
pub const CIRCLE_THROUGH_C: Meaning = Locus("circle($a, $c)");

#[rustfmt::skip]
pub const ALL: &[Construction] = &[
    // Points on a line or a circle.
    entry("on_line", "Xab", Locus("[ab]")),
    entry("on_circle", "Xoa", Locus("circle($o, $a)")),
    entry("on_tline", "Xabc", Locus("perpendicular($a, [bc])")),
    entry("on_pline", "Xabc", PARALLEL),
    entry("on_pline0", "Xabc", PARALLEL),
    entry("on_bline", "Xab", BISECTOR),
    entry("iso_triangle_vertex", "Xab", BISECTOR),
    entry("iso_triangle_vertex_angle", "Xab", BISECTOR),
    entry("on_aline", "Xabcde", Locus("line_at($a, [ab], dangle($e, $d, $c))")),
    entry("on_aline0", "Xabcdefg", Locus("line_at($g, [ef], dangle([ab], [cd]))")),
    entry("on_aline2", "Xabcde", Locus("angle_circle($a, $b, dangle($c, $d, $e))")),
    entry("on_circum", "Xabc", Locus("circumcircle($a, $b, $c)")),
    entry("on_dia", "Xab", Locus("diameter($a, $b)")),
    entry("on_opline", "Xab", Locus("ray($a, reflect($b, $a))")),
    entry("between_bound", "Xab", Locus("segment($a, $b)")),
    entry("angle_bisector", "Xabc", Locus("angle_bisector($a, $b, $c)")),
    entry("angle_mirror", "Xabc", Locus("line_at($b, [bc], dangle($a, $b, $c))")),
    entry("lc_tangent", "Xao", Locus("perpendicular($a, [ao])")),
    entry("eqdistance", "Xabc", Locus("circle($a, |bc|)")),
    entry("eqangle3", "Xabdef", Locus("angle_circle($a, $b, dangle($e, $d, $f))")),
    entry("s_angle", "abX°", Locus("line_at($b, [ba], $°)")),
    entry("aconst", "abcX°", Locus("line_at($c, [ab], $°)")),
    entry("eqratio", "Xabcdefg", Locus("circle($g, |ef| * |cd| / |ab|)")),
    entry("eqratio6", "Xabefgh", Locus("apollonius_circle($a, $b, |ef| / |gh|)")),
    entry("rconst", "abcX#", Locus("circle($c, |ab| / $#)")),
    entry("rconst2", "Xab#", Locus("apollonius_circle($a, $b, $#)")),
    entry("r2const", "abcX#", Locus("circle($c, |ab| / sqrt($#))")),
    entry("lconst", "Xa#", Locus("circle($a, $#)")),
    entry("l2const", "Xa#", Locus("circle($a, sqrt($#))")),

    // One point from earlier ones.
    entry("midpoint", "Xab", Points("point $x = midpoint($a, $b)")),
    entry("foot", "Xabc", Points("point $x = foot($a, [bc])")),
    entry("circle", "Xabc", CIRCUMCENTER),
    entry("circumcenter", "Xabc", CIRCUMCENTER),
    entry("orthocenter", "Xabc", Points("point $x = orthocenter($a, $b, $c)")),
    entry("incenter", "Xabc", Points("point $x = incenter($a, $b, $c)")),
    entry("excenter", "Xabc", Points("point $x = excenter($a, $b, $c)")),
    entry("mirror", "Xab", Points("point $x = reflect($a, $b)")),
    entry("reflect", "Xabc", Points("point $x = reflect($a, [bc])")),
    entry("shift", "Xbcd", Points("point $x = translate($b, $d, $c)")),
    entry("parallelogram", "Xabc", Points("point $x = translate($c, $b, $a)")),
    entry("psquare", "Xab", Points("point $x = rotate($b, $a, 90)")),
    entry("nsquare", "Xab", Points("point $x = rotate($b, $a, -90)")),
    entry("eq_triangle", "Xbc", Points("point $x = intersect(circle($b, $c), circle($c, $b))")),
    entry("iso_trapezoid2", "Xabc", Points("point $x = reflect($c, perpendicular_bisector($a, $b))")),
    entry("simtri", "Rabcpq", Points("point $r = similar_point($c, $a, $b, $p, $q)")),
    entry("simtrir", "Rabcpq", Points("point $r = reflect(similar_point($c, $a, $b, $p, $q), [pq])")),
    entry("eqangle2", "Xabc", Points("line $? through $a\npoint $x = intersect($?, line_at($c, [cb], dangle($?, [ab])))")),
    entry("intersection_ll", "Xabcd", Points("point $x = intersect([ab], [cd])")),
    entry("intersection_lp", "Xabcmn", Points("point $x = intersect([ab], parallel($c, [mn]))")),
    entry("intersection_lt", "Xabcde", Points("point $x = intersect([ab], perpendicular($c, [de]))")),
    entry("intersection_pp", "Xabcdef", Points("point $x = intersect(parallel($a, [bc]), parallel($d, [ef]))")),
    entry("intersection_tt", "Xabcdef", Points("point $x = intersect(perpendicular($a, [bc]), perpendicular($d, [ef]))")),
    entry("intersection_lc", "Xaob", Points("point $x = intersect([ab], circle($o, $b))")),
    entry("intersection_cc", "Xowa", Points("point $x = intersect(circle($o, $a), circle($w, $a))")),

    // Several points from earlier ones.
    entry("incenter2", "XYZIabc", contact_triangle!("incenter")),
    entry("excenter2", "XYZIabc", contact_triangle!("excenter")),
    entry("centroid", "XYZIabc", medial_triangle!("centroid($a, $b, $c)")),
    entry("ninepoints", "XYZIabc", medial_triangle!("circumcenter($x, $y, $z)")),
    entry("square", "XYab", Points("point $x = rotate($a, $b, -90)\npoint $y = rotate($b, $a, 90)")),
    entry("tangent", "XYaob", Points("point $x, $y = intersect(circle($o, $b), diameter($a, $o))")),
    entry("cc_tangent0", "XYoawb", common_tangents!("$x", "-", "")),
    entry("cc_tangent", "XYZIoawb", common_tangents!("$x, $z", "-", "\npoint $i = foot($w, perpendicular($z, [oz]))")),
    entry("cc_itangent", "XYZIoawb", common_tangents!("$x, $z", "+", "\npoint $i = foot($w, perpendicular($z, [oz]))")),
    entry("trisegment", "XYab", Points("point $x = dilate($b, $a, 1/3)\npoint $y = dilate($b, $a, 2/3)")),
    // The second trisector mirrors the first, so one cubic serves both.
    entry("trisect", "XYabc", Points(
        "line $? = trisector($a, $b, $c)\n\
         point $x = intersect($?, [ac])\n\
         point $y = intersect(line_at($b, [bc], dangle($?, [ba])), [ac])")),
    entry("contri", "QRabcp", Points("point $q on circle($p, |ab|)\npoint $r = similar_point($c, $a, $b, $p, $q)")),
    entry("contrir", "QRabcp", Points(
        "point $q on circle($p, |ab|)\n\
         point $r = reflect(similar_point($c, $a, $b, $p, $q), [pq])")),
    entry("3peq", "XYZabc", Points(
        "point $z on [bc]\n\
         point $x = intersect([ab], parallel(reflect($c, $z), [ac]))\n\
         point $y = reflect($x, $z)")),
    // Their drawing starts from the midpoint of AB, which is what the construction is there to prove.
    entry("e5128", "XYabcd", Points(
        "point $x = intersect(circle($c, $b), angle_circle($a, $d, dangle($b, $a, $d)))\n\
         point $y = intersect([ab], [xd])")),
    // The dilation from the point of contact takes C to the corner of the circle's tangents parallel to CA and CB.
    entry("2l1c", "XYZIabco", Points(
        "point $? = translate(translate($o, $a, dilate($c, $a, |oa| / dist($a, [bc]))), \
                              $b, dilate($c, $b, |oa| / dist($b, [ac])))\n\
         point $z = intersect(ray($c, reflect($?, $c)), circle($o, $a))\n\
         point $i = intersect([oz], parallel($c, line($o, $?)))\n\
         point $x = foot($i, [ac])\n\
         point $y = foot($i, [bc])")),

    // Figures from nothing.
    entry("free", "A", Points("point $a")),
    entry("segment", "AB", Points("point $a, $b")),
    entry("between", "CAB", Points("point $a, $b\npoint $c on segment($a, $b)")),
    entry("triangle", "ABC", Points("triangle $a, $b, $c")),
    entry("acute_triangle", "ABC", Points(
        "triangle $a, $b, $c\n\
         assume |bc|^2 < |ca|^2 + |ab|^2\n\
         assume |ca|^2 < |ab|^2 + |bc|^2\n\
         assume |ab|^2 < |bc|^2 + |ca|^2")),
    entry("r_triangle", "ABC", Points("point $a, $b\npoint $c on perpendicular($a, [ab])")),
    entry("iso_triangle", "ABC", ISOSCELES),
    entry("iso_triangle0", "ABC", ISOSCELES),
    entry("ieq_triangle", "ABC", Points("point $a, $b\npoint $c = intersect(circle($a, $b), circle($b, $a))")),
    entry("risos", "ABC", Points("point $a, $b\npoint $c = intersect(perpendicular($a, [ab]), circle($a, $b))")),
    entry("triangle12", "ABC", Points("point $a, $b\npoint $c on circle($a, 2 * |ab|)")),
    entry("quadrangle", "ABCD", Points("triangle $a, $b, $c\npoint $d")),
    entry("pentagon", "ABCDE", Points("triangle $a, $b, $c\npoint $d, $e")),
    entry("trapezoid", "ABCD", Points("triangle $a, $b, $c\npoint $d on parallel($c, [ab])")),
    entry("r_trapezoid", "ABCD", Points("triangle $a, $b, $c\npoint $d = foot($c, perpendicular($a, [ab]))")),
    entry("eq_trapezoid", "ABCD", ISOSCELES_TRAPEZOID),
    entry("iso_trapezoid", "ABCD", ISOSCELES_TRAPEZOID),
    entry("eq_quadrangle", "ABCD", Points("triangle $a, $b, $c\npoint $d on circle($a, |bc|)")),
    entry("eqdia_quadrangle", "ABCD", Points("triangle $a, $b, $c\npoint $d on circle($b, |ac|)")),
    entry("rectangle", "ABCD", Points(
        "point $a, $b\n\
         point $c on perpendicular($b, [ab])\n\
         point $d = translate($c, $b, $a)")),
    entry("isquare", "ABCD", Points(
        "point $a, $b\n\
         point $c = intersect(perpendicular($b, [ab]), circle($b, $a))\n\
         point $d = translate($c, $b, $a)")),
    entry("test_r20", "OABC", Points("point $o, $a\npoint $c = reflect($a, $o)\npoint $b on circle($o, $a)")),
    entry("test_r25", "ABCDM", Points("triangle $a, $b, $c\npoint $m = midpoint($a, $b)\npoint $d = reflect($c, $m)")),
];
