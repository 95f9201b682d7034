//! The cases of a `partial`: their words, the lines that pick them, the values of false claims, and pictures.

pub mod common;

use std::fs;
use std::time::Duration;

use common::{Scratch, files_under, project, shared};
use wugeo::{Format, Options, Outcome, Status, Verdict};

const ON_A_LINE: &str = "point A, B\npoint P on AB\nprove AP + PB = AB\nexpect partial\n";
const BISECTORS: &str = "triangle A, B, C\npoint I = incenter(A, B, C)\npoint D = intersect(BI, AC)\n\
                         point E = intersect(CI, AB)\nassume ID = IE\nprove AB = AC\n";
const EQUILATERALS: &str = "triangle A, B, C\npoint D = intersect(circle(A, B), circle(B, A))\n\
                            point E = intersect(circle(A, C), circle(C, A))\n";

/// A build without optimisation is slow.
fn patient() -> Options {
    Options::default().timeout(Duration::from_secs(3600))
}

fn outcome(source: &str) -> Outcome {
    wugeo::parse(source).unwrap_or_else(|error| panic!("{error}\n{source}"))[0].prove(&patient())
}

/// Pastes each case's line above the last `prove`, and returns how many cases have one.
fn paste_each_line(source: &str, found: &Outcome) -> usize {
    let (above, below) = source.split_at(source.rfind("\nprove ").unwrap());
    let with_line = found.cases.iter().filter(|case| !case.assume.is_empty());
    for case in with_line.clone() {
        let pasted = format!("{above}\nassume {}{below}", case.assume.join(", "));
        let wanted = if case.status == Status::Holds { Verdict::Proved } else { Verdict::Refuted };
        assert_eq!(outcome(&pasted).verdict, wanted, "{}:\n{pasted}", case.text);
    }
    with_line.count()
}

#[track_caller]
fn assert_cases(source: &str, expected: &[&str]) {
    let found = outcome(source);
    let cases: Vec<_> =
        found.cases.iter().map(|case| format!("{}: {}", case.status.word(), case.text)).collect();
    assert_eq!(cases, expected, "\n{source}");
    assert_eq!(paste_each_line(source, &found), expected.len(), "a case has no line:\n{source}");
}

#[test]
fn a_holding_case_does_not_take_in_the_end_of_a_ray() {
    let found = outcome("point D, E\npoint F such that on(F, ray(D, E))\nprove ∠DEF = 180");
    assert_eq!(found.cases[0].status, Status::Holds);
    assert_eq!(found.cases[0].assume, ["not between(D, F, E)", "F != D", "F != E"]);
}

#[test]
fn orders_are_told_by_lines_circles_and_polygons() {
    assert_cases(ON_A_LINE, &["holds: P lies between A and B", "fails: P does not lie between A and B"]);
    assert_cases(
        "circle k\npoint A, B, C, D on k\nprove ∠ACB = ∠ADB",
        &["holds: C and D lie on the same side of AB", "fails: C and D lie on opposite sides of AB"],
    );
    assert_cases(
        "triangle A, B, C\npoint P\nprove area(P, A, B) + area(P, B, C) + area(P, C, A) = area(A, B, C)",
        &["holds: P lies inside the triangle ABC", "fails: P lies outside the triangle ABC"],
    );
    assert_cases(
        "circle k\npoint O = center(k)\npoint P\npoint Q = invert(P, k)\nprove OP + PQ = OQ",
        &["holds: P lies inside k", "fails: P lies outside k"],
    );
    assert_cases(
        "triangle A, B, C\nprove incenter(foot(A, BC), foot(B, CA), foot(C, AB)) = orthocenter(A, B, C)",
        &["holds: the triangle ABC is acute", "fails: the triangle ABC is obtuse"],
    );
    assert_cases(
        &format!("{EQUILATERALS}prove CD = BE"),
        &["holds: ABD and ACE have opposite orientations", "fails: ABD and ACE have the same orientation"],
    );
}

#[test]
fn numbers_are_compared() {
    assert_cases("number x\nprove sqrt(x^2) = x", &["holds: x > 0", "fails: x < 0"]);
    assert_cases("point A, B\nprove abs(2 - AB) = 2 - AB", &["holds: AB < 2", "fails: AB > 2"]);
    assert_cases(
        "number x\nassume x^3 = x\nprove x = 1",
        &["holds: x ≠ 0 and x ≠ -1", "fails: x = 0", "fails: x = -1"],
    );
}

#[test]
fn a_component_is_told_by_what_is_true_of_it() {
    assert_cases(BISECTORS, &["holds: ∠BAC ≠ 60°", "fails: ∠BAC = 60°"]);
    assert_cases(
        "triangle A, B, C\npoint O = circumcenter(A, B, C)\npoint M = midpoint(B, C)\nassume O on AM\nprove AB = AC",
        &["holds: ∠BAC ≠ 90°", "fails: ∠BAC = 90°"],
    );
    assert_cases(
        "number a, b, c\nassume a^3 + b^3 + c^3 = 3*a*b*c\nprove a + b + c = 0",
        &["holds: a ≠ b", "fails: a = b = c"],
    );
}

#[test]
fn a_zero_is_not_read_as_a_sign() {
    assert_cases(
        "triangle A, B, C\npoint P on segment(B, C)\nassume AP^2 = AB*AC - PB*PC\nprove ∠BAP = ∠PAC",
        &["holds: AB ≠ AC", "fails: AB = AC"],
    );
}

#[test]
fn the_ways_to_miss_a_conjunction_are_one_case() {
    let source = format!("{EQUILATERALS}point F = intersect(circle(B, C), circle(C, B))\nprove ED ∥ CF");
    let found = outcome(&source);
    let [holding, failing] = &found.cases[..] else { panic!("{:?}", found.cases) };
    assert_eq!(holding.assume.len(), 2, "{}", holding.text);
    assert!(failing.text.starts_with("otherwise, for instance when "), "{}", failing.text);
    assert_eq!(paste_each_line(&source, &found), 2);
}

#[test]
fn two_choices_that_go_together_are_one_case() {
    let source = "triangle A, B, C\npoint D on BC\npoint O = circumcenter(A, D, reflect(D, midpoint(B, C)))\n\
                  point P = intersect(circle(O, A), circle(C, AB))\n\
                  point Q = intersect(circle(O, A), circle(B, AC))\nprove AP = AQ";
    let both = "A and P lie on the same side of CO exactly when A and Q lie on";
    assert_cases(
        source,
        &[&format!("holds: {both} the same side of BO"), &format!("fails: {both} opposite sides of BO")],
    );
}

#[test]
fn a_line_keeps_the_reading_of_intersections_and_serves_all_claims() {
    assert_cases(
        "circle k\npoint P\npoint A on k\npoint B = intersect(PA, k)\nprove PA * PB = power(P, k)",
        &["holds: P does not lie between A and B", "fails: P lies between A and B"],
    );
    assert_cases(
        "triangle A, B, C\nprove intersect(segment(B, C), perpendicular(A, BC)) on BC\nprove foot(A, BC) on segment(B, C)",
        &["holds: ∠ACB is acute and ∠ABC is acute", "fails: otherwise, for instance when ∠ABC is obtuse"],
    );
}

#[test]
fn a_length_that_only_the_frame_fixes_tells_no_case() {
    let found = outcome("point A, B\npoint P on AB\nassume AP * PB = 0\nprove AB = AP");
    let texts: Vec<_> = found.cases.iter().map(|case| case.text.as_str()).collect();
    assert!(texts.len() == 2 && texts.iter().all(|text| !text.contains('1')), "{texts:?}");
}

#[test]
fn a_line_is_written_so_that_it_reads_back() {
    let source = "point A, B, C, D\nnumber AB = 1\npoint P, Q\nprove \
                  area(A, B, P) + area(A, B, Q) = abs(signed_area(A, B, P) + signed_area(A, B, Q))";
    let found = outcome(source);
    assert_eq!(found.cases[0].assume, ["same_side(P, Q, line(A, B))"]);
    assert_eq!(paste_each_line(source, &found), 2);
}

/// Returns the numbers of cases with a figure, and of those with a line.
fn paste_into_all(text: &str, format: Format) -> [usize; 2] {
    let mut counts = [0; 2];
    for theorem in wugeo::import(text, format).unwrap() {
        if format != Format::Geo || theorem.expected() == Verdict::Partial {
            let found = theorem.prove(&patient());
            counts[0] += found.cases.iter().filter(|case| case.status != Status::Open).count();
            counts[1] += paste_each_line(theorem.source(), &found);
        }
    }
    counts
}

#[test]
fn every_case_of_the_collection_has_a_line_that_gives_its_verdict() {
    let files = files_under(&project("theorems"));
    let files = files.iter().filter(|file| file.extension().is_some_and(|extension| extension == "geo"));
    let counts: Vec<_> =
        files.map(|file| paste_into_all(&fs::read_to_string(file).unwrap(), Format::Geo)).collect();
    assert!(counts.iter().all(|[cases, lines]| cases == lines), "{counts:?}");
    assert!(counts.iter().map(|[cases, _]| cases).sum::<usize>() >= 10);
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_lines_of_the_corpora_give_their_verdicts() {
    let read = |path: &str| fs::read_to_string(shared(path)).unwrap();
    assert_eq!(paste_into_all(&read("cases/eleven-cases.geo"), Format::Geo), [2, 2]);
    for (path, format) in [
        ("cases/meaning.geo", Format::Geo),
        ("corpora/imo_ag_30.txt", Format::AlphaGeometry),
        ("corpora/jgex_ag_231.txt", Format::AlphaGeometry),
    ] {
        let [cases, lines] = paste_into_all(&read(path), format);
        assert!(lines > 0 && lines + 2 >= cases, "{path}: {lines} lines for {cases} cases");
    }
}

#[test]
fn every_format_has_the_lines() {
    let scratch = Scratch::with(&[("sum.geo", ON_A_LINE)]);
    scratch
        .run("prove sum.geo")
        .prints("holds  P lies between A and B\n           assume between(A, P, B)\n");
    scratch.run("check sum.geo -f junit").exits(0).prints("assume between(A, P, B)");
    let json = scratch.run("check sum.geo -f json").json();
    assert_eq!(json["theorems"][0]["cases"][0]["assume"][0], "between(A, P, B)");
    for (format, file, line) in [
        ("html", "sum.html", "<code>assume between(A, P, B)</code>"),
        ("latex", "sum.tex", r"\texttt{assume between(A, P, B)}"),
        ("markdown", "sum.md", "`assume between(A, P, B)`"),
    ] {
        scratch.run(&format!("report sum.geo -o . -f {format}")).exits(0);
        assert!(scratch.read(file).contains(line), "{file}");
    }
}

#[test]
fn a_false_claim_shows_the_values_of_its_sides() {
    let right = "point A = (0, 0)\npoint B = (3, 0)\npoint C = (3, 4)\n";
    for (source, sides) in [
        (format!("{right}prove AB = AC"), "AB is 3, but AC is 5"),
        (format!("{right}prove 60 = ∠ABC"), "∠ABC is 90°, not 60°"),
        (format!("{right}prove AB / AC = 2/3"), "AB / AC is 0.6, not 2/3"),
        (format!("{right}prove AC / AB = 1.6667"), "AC / AB is about 1.66667, not 1.6667"),
        (format!("{right}prove AB ⟂ AC"), "∡(AB, AC) is about 53.13°, not 90°"),
        (format!("{right}prove AB = 3\nprove BC = 5"), "BC is 4, not 5"),
    ] {
        let scratch = Scratch::with(&[("false.geo", &source)]);
        scratch.run("prove false.geo").exits(1).prints(&format!("Here {sides}.\n"));
        let json = scratch.run("prove false.geo -f json").json();
        let shown = json["theorems"][0]["counterexample"]["sides"].as_array().unwrap();
        assert_eq!(shown.iter().map(|own| &own["text"]).collect::<Vec<_>>(), [sides]);
        scratch.run("report false.geo -o . -f markdown");
        assert!(scratch.read("false.md").contains(sides), "{sides}");
    }
}

#[test]
fn a_picture_is_placed_in_its_case() {
    let drawn = |source: &str, hints: &[(&str, f64, f64)]| {
        let hints: String = hints.iter().map(|(name, x, y)| format!("hint {name} at ({x}, {y})\n")).collect();
        let found = outcome(&format!("{source}{hints}"));
        assert_eq!(found.verdict, outcome(source).verdict);
        let cases: Vec<Status> =
            found.cases.iter().filter(|case| case.is_drawn).map(|case| case.status).collect();
        assert!(found.cases.is_empty() || cases == Vec::from_iter(found.as_drawn));
        found.as_drawn
    };
    let (holds, fails) = (Some(Status::Holds), Some(Status::Fails));
    let (a, b) = (("A", 100.0, 100.0), ("B", 108.0, 100.0));
    assert_eq!(drawn(ON_A_LINE, &[a, b, ("P", 102.0, 100.3)]), holds);
    assert_eq!(drawn(ON_A_LINE, &[a, b, ("P", 111.0, 99.8)]), fails);
    assert_eq!(drawn(BISECTORS, &[a, b, ("C", 102.0, 103.6)]), fails);
    assert_eq!(drawn(BISECTORS, &[a, b, ("C", 98.0, 107.7)]), holds);
    let choices = format!("{EQUILATERALS}prove CD = BE\n");
    let (c, d) = (("C", 103.0, 106.0), ("D", 104.0, 93.0));
    assert_eq!(drawn(&choices, &[a, b, c, d, ("E", 96.0, 106.0)]), holds);
    assert_eq!(drawn(&choices, &[a, b, c, d, ("E", 107.0, 100.0)]), fails);
    assert_eq!(drawn("point A, B\nprove AB = BA\n", &[a, b]), holds);
    assert_eq!(drawn("triangle A, B, C\nprove AB = AC\n", &[a, b, c]), fails);

    // The hints leave the case open, are on its border, or are of no figure.
    assert_eq!(drawn(ON_A_LINE, &[a, b]), None);
    assert_eq!(drawn(&choices, &[a, b, c, d]), None);
    assert_eq!(drawn(ON_A_LINE, &[a, b, ("P", 108.0, 100.0)]), None);
    assert_eq!(drawn(ON_A_LINE, &[a, b, ("P", 103.0, 106.0)]), None);
}
