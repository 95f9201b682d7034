//! The language as users meet it, through the program.

pub mod common;

use common::Scratch;

#[test]
fn all_mistakes_are_shown_and_the_other_theorems_are_still_proved() {
    let text = "theorem bad\ntriangle A, B, C\ncircle k\npoint D = foot(A, k)\nprove colinear(B, C, D)\n\n\
                theorem good\npoint A, B\nprove collinear(A, B, midpoint(A, B))\n";
    let scratch = Scratch::with(&[("two.geo", text)]);
    let shown = scratch.run("prove two.geo").exits(2).prints("good").complains("two.geo:4:19");
    shown.complains("a line is wanted here, `k` is a circle").complains("did you mean `collinear`?");
    let ran = scratch.run("prove two.geo --format json").exits(2);
    assert_eq!(ran.each("verdict"), ["proved"]);
    let error = &ran.json()["errors"][1];
    assert_eq!((error["line"].as_u64(), error["column"].as_u64()), (Some(5), Some(7)));
}

#[test]
fn text_pasted_from_a_document_is_proved() {
    let text = "THEOREM thales “Thales’s”\r\nPoint A,\u{a0}A′\r\npoint É on diameter(A, A’)\r\n\
                prove E\u{301}A ⟂ ÉA′\r\nprove ∠AÉA′ = 90°\r\nprove AA′² − ÉA² = ÉA′ · ÉA′";
    assert_eq!(Scratch::default().run_on("prove - --format json", text).exits(0).each("verdict"), ["proved"]);
}

#[test]
fn a_refusal_is_short_however_long_the_line() {
    let ran = Scratch::default().run_on("prove -", format!("prove {}", "(".repeat(200_000)));
    assert!(ran.exits(2).complains("nested more than 100 deep").stderr.len() < 1_000);
}

const LIBRARY: &str =
    "use \"inner/medians.geo\"\ndefine middle(P, Q, R) = intersect(median(PQR), median(QRP))\n";
const MEDIANS: &str = "\u{feff}# Lines.\r\ndefine median(P, Q, R) = line(P, midpoint(QR))\r\n";
const USER: &str = "use \"../lib/all.geo\"\n\ntheorem one\ntriangle ABC\nprove middle(ABC) = centroid(ABC)\n\n\
                    theorem two\ntriangle ABC\nprove AB = AC iff median(ABC) ⟂ BC\n";

fn with_library(user: &str) -> Scratch {
    Scratch::with(&[("lib/all.geo", LIBRARY), ("lib/inner/medians.geo", MEDIANS), ("sheet/a.geo", user)])
}

#[test]
fn what_is_written_of_a_theorem_needs_no_used_file() {
    let scratch = with_library(USER);
    scratch.run("check .").exits(0).prints("2 theorems");
    scratch.run("prove lib/all.geo").exits(2).complains("has definitions, but no theorem");
    scratch.run("prove sheet/a.geo --certificate c.json").exits(0);
    scratch.run("convert sheet/a.geo -o alone.geo").exits(0);
    scratch.run("report sheet/a.geo --format markdown -o pages").exits(0);
    scratch.write("lib/inner/medians.geo", "");
    scratch.run("check sheet/a.geo").exits(2);
    scratch.run("verify c.json").exits(0);
    scratch.run("check alone.geo").exits(0).prints("2 theorems");
    assert!(scratch.read("pages/two.md").contains("define median(P, Q, R)"));
}

#[test]
fn a_mistake_in_a_used_file_is_shown_in_that_file() {
    let scratch = with_library(USER);
    scratch.write("lib/inner/medians.geo", "\n\nuse \"../../sheet/a.geo\"\n");
    let ran = scratch.run("prove sheet/a.geo").exits(2);
    ran.complains("inner/medians.geo:3:5").complains("this makes a cycle: sheet/a.geo uses");
    let errors = scratch.run("prove sheet/a.geo --format json").exits(2).json()["errors"].clone();
    assert!(errors[0]["file"].as_str().is_some_and(|file| file.ends_with("medians.geo")), "{errors}");
    with_library("\nuse \"none.geo\"\n")
        .run("prove sheet")
        .exits(2)
        .complains("a.geo:2:5")
        .complains("`none.geo` cannot be used");
    with_library("use \"../lib\"\n").run("prove sheet").exits(2).complains("no ordinary file");
}

#[test]
fn a_premise_and_its_conditions_belong_to_one_claim() {
    let text = "triangle ABC\npoint P\nprove PA ⟂ BC implies PB^2 - PC^2 = AB^2 - AC^2\nprove PB = PB";
    let ran = Scratch::default().run_on("prove -", text).exits(0);
    let lines: Vec<&str> = ran.stdout.lines().map(str::trim).collect();
    let expected = [
        "✓ if PA is perpendicular to BC, then PB² − PC² = AB² − AC²",
        "provided that A and P are distinct",
        "✓ PB = PB",
        "Provided that:",
        "• A, B, C are not collinear",
    ];
    assert_eq!(lines[1..6], expected);
}

#[test]
fn a_named_figure_has_no_condition_for_what_its_name_says() {
    let figures = [
        "square",
        "rectangle",
        "rhombus",
        "parallelogram",
        "trapezoid",
        "quadrilateral",
        "cyclic quadrilateral",
    ];
    for figure in figures {
        let text = format!(
            "{figure} ABCD\npoint X = intersect(AC, BD)\nprove ∠A + ∠B + ∠C + ∠D = 360, AX + XC = AC"
        );
        let ran = Scratch::default().run_on("prove -", text).exits(0);
        assert!(!ran.stdout.contains("rovided"), "{}", ran.stdout);
    }
}

/// Whichever corners are there already, the figure has its shape, and both orientations unless three fix one.
#[test]
fn a_named_figure_is_the_same_from_any_of_its_corners() {
    let mut text = String::new();
    for (figure, corners, claim) in [
        ("acute triangle", "ABC", "cos(∠A) = |cos(∠A)|"),
        ("equilateral triangle", "ABC", "equilateral(ABC)"),
        ("square", "ABCD", "square(ABCD)"),
        ("rectangle", "ABCD", "rectangle(ABCD)"),
        ("rhombus", "ABCD", "rhombus(ABCD)"),
        ("parallelogram", "ABCD", "parallelogram(ABCD)"),
        ("trapezoid", "ABCD", "∠A + ∠D = 180"),
        ("cyclic quadrilateral", "ABCD", "∠A + ∠C = 180"),
    ] {
        for subset in 0..1 << corners.len() {
            let old = corners.chars().enumerate().filter(|(place, _)| subset >> place & 1 == 1);
            let figure = format!(
                "{}{figure} {corners}",
                old.map(|(_, name)| format!("point {name}\n")).collect::<String>()
            );
            for (place, rest) in [
                format!("prove {claim}"),
                format!("assume signed_area(ABC) > 0\nprove signed_area({corners}) = area({corners})"),
                format!("assume signed_area(ABC) < 0\nprove signed_area({corners}) = -area({corners})"),
            ]
            .iter()
            .enumerate()
            {
                text += &format!("theorem t{}.{place}\n{figure}\n{rest}\n", text.len());
            }
        }
    }
    Scratch::default().run_on("check -", text).exits(0).prints("336 proved");
}

#[test]
fn notes_tell_what_a_statement_does_not_mean() {
    let noted =
        |text: &str, note: &str| drop(Scratch::default().run_on("prove -", text).exits(0).prints(note));
    noted(
        "point O, T\npoint A on tangent(T, circle(O, T))\nprove tangent(segment(A, midpoint(AT)), circle(O, T))",
        "stands for its whole line",
    );
    noted(
        "point A, B, C\nassume A = B or AB ⟂ BC\nprove AB^2 + BC^2 = AC^2",
        "leave out the alternative that A = B",
    );
}

#[test]
fn a_printed_condition_reaches_a_built_in_whose_name_is_taken() {
    let text = "define collinear(P, Q, R) = P = Q\ntriangle ABC\nprove AB = BA";
    Scratch::default().run_on("prove - --format json", text).exits(0).prints("not COLLINEAR(A, B, C)");
}

#[test]
fn the_words_of_a_claim_keep_all_its_parts_and_their_grouping() {
    let text =
        "number x\nprove not (x = 1 or x = 2) and x * x = 9 implies x = 3 or x = -3 or x = 0 and x = 4";
    let words =
        "if it is not so that (x = 1 or x = 2) and x · x = 9, then x = 3 or x = -3 or (x = 0 and x = 4)";
    let ran = Scratch::default().run_on("prove -", text).exits(0);
    assert!(ran.stdout.replace('−', "-").contains(words), "{}", ran.stdout);
}
