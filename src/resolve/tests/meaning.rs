//! What sound statements come to.

use super::{only_entry, outline, read};
use crate::geometry::{Act, Verdict};

/// The sentences of some statements on a triangle, a circle and two numbers.
fn meaning(statements: &str) -> String {
    let all = outline(&format!("triangle A, B, C\ncircle k\nnumber x, y\n{statements}\nprove A = A"));
    all[3..all.len() - 1].join("; ")
}

#[test]
fn statements_come_to_their_built_ins() {
    for (written, meant) in [
        ("number r = dist(A, BC) + AB", "r: +(dist(A line(B C)) dist(A B))"),
        ("circle m = circle(A, BC)", "m: circle(A dist(B C))"),
        ("point AB\nprove AB = A", "AB: Point; =(AB A)"),
        ("number r = x - y - 1 / x * y", "r: -(-(x y) *(/(1 x) y))"),
        ("number r = -x^2^3 + 2^-2", "r: +(-(^(x 8)) 1/4)"),
        ("number r = 2AB² + 3 (x + .50)", "r: +(*(2 ^(dist(A B) 2)) *(3 +(x 1/2)))"),
        ("number r = |x - |y|| * √x", "r: *(abs(-(x abs(y))) sqrt(x))"),
        ("point P = (x, 1.25)", "P: (,)(x 5/4)"),
        ("point P, Q on segment(A, B)", "P: On(segment(A B)), Q: On(segment(A B))"),
        ("line s = ray(A, B)", "s: ray(A B)"),
        ("line l through A\ncircle m centre B", "l: Through(A); m: About(B)"),
        ("point P = intersect(AB, k) other than A", "P: OtherThan(line(A B) k A)"),
        ("point P, Q = intersect(AB, k)", "P: intersect(line(A B) k), Q: Twin(P)"),
        ("line l, m = tangent(A, k)", "l: tangent(A k), m: Twin(l)"),
        ("point P = A", "P: Alias(A)"),
        ("assume A != B, x <= y and x >= 0", "not(=(A B)); not(>(x y)); not(<(x 0))"),
        ("assume 0 < x < 1", "<(0 x); <(x 1)"),
        ("assume not AB || BC", "not(parallel(line(A B) line(B C)))"),
        ("number r = area(ABC) + ratio(AB, CA) + dist(AB)", "r: +(+(area(A B C) ratio(A B C A)) dist(A B))"),
        (
            "point P\nassume inside(P, ABC), same_side(PA, BC)",
            "P: Point; inside(P A B C); same_side(P A line(B C))",
        ),
        ("point AB\nnumber r = area(ABC)", "AB: Point; r: area(A B C)"),
        ("point P = reflect(A, BC)", "P: reflect(A line(B C))"),
        ("prove ∠A = angle(B) + ∠(C)", "=(angle(B A C) +(angle(A B C) angle(A C B)))"),
        ("circle m through A and B\ncircle n through ABC", "m: CircleThrough(A B); n: circumcircle(A B C)"),
        ("line l through A, B", "l: line(A B)"),
        ("assume x = 1 or x = 2 and y = 3 or not y = 4", "or(=(x 1) and(=(x 2) =(y 3)) not(=(y 4)))"),
        ("assume (x = 1 ∨ x = 2) ∧ y = 3", "or(=(x 1) =(x 2)); =(y 3)"),
        ("prove x = 1 and y = 2 implies x = y, x = 3", "implies(and(=(x 1) =(y 2)) =(x y)); =(x 3)"),
        ("prove x = 1 ⇔ y = 2", "implies(=(x 1) =(y 2)); implies(=(y 2) =(x 1))"),
        ("prove x = 1 iff -y = 2", "implies(=(x 1) =(-(y) 2)); implies(=(-(y) 2) =(x 1))"),
        ("assume not -1 = AB", "not(=(-1 dist(A B)))"),
        ("assume A on k", "on(A k)"),
        ("prove 2∠ABC = 60°", "=(*(2 angle(A B C)) 60)"),
        ("number a = ∠ABC\nangle b = ∡ABC", "a: angle(A B C); b: dangle(A B C)"),
        ("point P such that PA = x = y", "P: Point, =(dist(P A) x), =(x y)"),
        ("point P on k such that PA = x", "P: On(k); =(dist(P A) x)"),
        (
            "point on, line, not\nprove midpoint(not,\n line, on)",
            "on: Point, line: Point, not: Point; midpoint(not line on)",
        ),
    ] {
        assert_eq!(meaning(written), meant);
    }
}

#[test]
fn runs_of_new_corners_fall_into_names() {
    for (run, names) in [
        ("ABC", "A B C"),
        ("A1B1C1", "A1 B1 C1"),
        ("A'B′C''", "A' B' C''"),
        ("H_aH_BH₁", "H_a H_B H₁"),
        ("MaMbMc", "Ma Mb Mc"),
        ("abc", "a b c"),
        ("ΑΒΓ", "Α Β Γ"),
        ("A, BC", "A B C"),
        ("AB, BC, CA", "AB BC CA"),
    ] {
        let construction = only_entry(&format!("triangle {run}\nprove 1 = 1")).theorem.construction;
        assert_eq!(construction.named_points().map(|(_, name)| name).collect::<Vec<_>>().join(" "), names);
    }
    assert_eq!(
        outline("point PQ\ntriangle APQB\nprove A = B")[1],
        "A: Point, B: Point, not(collinear(PQ A B))"
    );
}

#[test]
fn no_word_is_reserved() {
    let words = "acute and conic convex cyclic define equilateral iff implies not or parallelogram polygon quadrilateral \
                 rectangle regular rhombus square through trapezoid triangle use";
    for word in words.split(' ') {
        let of_number =
            outline(&format!("number {word}\nprove {word} - 1 = 2 * {word} and (\n{word} = {word})"));
        assert_eq!(of_number[1..], [format!("=(-({word} 1) *(2 {word}))"), format!("=({word} {word})")]);
        let of_point = outline(&format!("triangle {word}, B, C\nprove (\n{word} on BC), B = {word}"));
        assert_eq!(of_point[1..], [format!("on({word} line(B C))"), format!("=(B {word})")]);
    }
    assert_eq!(
        meaning("number iff, implies\nprove 2 iff - 1 = 3 implies"),
        "iff: Number, implies: Number; =(-(*(2 iff) 1) *(3 implies))"
    );
    assert_eq!(meaning("point no, t\nprove not - 1 = x"), "no: Point, t: Point; =(-(dist(no t) 1) x)");
    assert_eq!(meaning("number ABC\nprove abs(ABC) = x"), "ABC: Number; =(abs(ABC) x)");
}

#[test]
fn a_declaration_makes_a_choice_of_its_own() {
    let found =
        meaning("assume intersect(AB, k) != A\npoint P = intersect(AB, k)\npoint Q = intersect(AB, k)");
    assert!(found.ends_with("P: intersect(line(A B) k); Q: intersect(line(A B) k)"), "{found}");
}

#[test]
fn a_number_used_as_an_angle_is_one() {
    let text = "triangle A, B, C\nnumber t, u, v, r\nnumber w = 90 - 2 * t\npoint P = rotate(B, A, w)\n\
                assume angle(A, B, C) + u = v\nprove AP = r * sin(t)";
    assert_eq!(outline(text)[1], "t: Angle, u: Angle, v: Angle, r: Number");
}

#[test]
fn sentences_keep_their_lines_and_text() {
    let text = "triangle A,B,C such that AB = BC\n\nprove collinear( # three\n  A,\tB,\n  C\n) # done\nprove A = B = C\nhint A at (-1.5, 2)";
    let theorem = only_entry(text).theorem;
    let sentences: Vec<_> =
        theorem.sentences.iter().map(|sentence| (sentence.line, &*sentence.text)).collect();
    let expected = [
        (1, "triangle A,B,C"),
        (1, "assume AB = BC"),
        (3, "prove collinear(A, B, C)"),
        (7, "prove A = B"),
        (7, "prove B = C"),
    ];
    assert_eq!(sentences, expected);
    let Act::Triangle([a, ..]) = theorem.sentences[0].act else { panic!("not a triangle") };
    assert_eq!(theorem.hints, [(a, [-1.5, 2.0])]);
}

#[test]
fn an_entry_holds_its_own_text() {
    let second = "# About the second.\ntheorem 2004-p5.a \"No # comment\"\npoint A\nprove A = A\nexpect Refuted # so\n";
    let found = read(&format!("theorem first\npoint A\nprove A = A\n# Loose.\n\n{second}\n"), "file");
    let entry = &found.entries[1];
    assert_eq!((&*entry.name, entry.title.as_deref()), ("2004-p5.a", Some("No # comment")));
    assert_eq!((entry.line, entry.expected, &*entry.source), (7, Verdict::Refuted, second));
    assert_eq!(only_entry("point A\nprove A = A").name, "unnamed");
}

#[test]
fn the_source_of_each_case_reads_alone() {
    let found = read(include_str!("../../../tests/cases/constructive.geo"), "cases");
    assert_eq!((found.entries.len(), found.diagnostics), (29, vec![]));
    for entry in found.entries {
        assert_eq!(only_entry(&entry.source).theorem.construction.len(), entry.theorem.construction.len());
    }
}
