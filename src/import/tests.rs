//! Reading alone. What the problems mean is tested through the prover, in `tests/import*.rs`.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Format::{AlphaGeometry, Gclc, Geo};
use super::{Format, detect, read};

const PROBLEM: &str =
    "a b c = triangle; m = midpoint m b c; x@1_-2.5 = s_angle a b x 1pi/3, on_dia a m ? cong m b m c";
const FIGURE: &str = "% a figure\npoint A_{1} 10 20 point B 30 .5\nmidpoint M A_{1} B\nline l A_{1} B\ncmark_t M\n\
                      prove { equal { sratio A_{1} M M B } { mult 1 { sum 2 -1 } } }\n";

fn geo(text: &str, format: Format) -> String {
    let converted = read(text, format, "file");
    assert_eq!(converted.diagnostics, [], "{text}");
    converted.entries.into_iter().map(|problem| problem.source).collect()
}

/// Line, the text pointed at, and the message.
fn errors(text: &str, format: Format) -> Vec<(usize, &str, String)> {
    let diagnostics = read(text, format, "file").diagnostics.into_iter();
    diagnostics.map(|error| (error.position(text).0, &text[error.span.range()], error.message)).collect()
}

#[test]
fn formats_are_told_apart() {
    assert_eq!(detect(None, PROBLEM), AlphaGeometry);
    assert_eq!(detect(Some("set.txt"), &format!("# set\nhttp://x/?a=b\n{PROBLEM}")), AlphaGeometry);
    assert_eq!(detect(None, FIGURE), Gclc);
    assert_eq!(detect(None, "dim 80 80\npoint A 1 2\n"), Gclc);
    assert_eq!(detect(Some("A.GCL"), ""), Gclc);
    assert_eq!(detect(Some("a.geo"), PROBLEM), Geo);
    assert_eq!(detect(None, "point A, B\npoint M = midpoint (A, B)\nprove AM = MB"), Geo);
    assert_eq!(detect(None, "number t\nnumber u = t\nprove t = u"), Geo);
}

#[test]
fn a_problem_becomes_readable_text() {
    let expected = "theorem n_2024_p1 \"2024/p1\"\ntriangle A, B, C\npoint M = midpoint(B, C)\n\
                    point X = intersect(line_at(B, BA, 60), diameter(A, M))\nhint X at (1, -2.5)\nprove MB = MC\n";
    assert_eq!(geo(&format!("2024/p1\n{PROBLEM}"), AlphaGeometry), expected);
}

#[test]
fn a_figure_becomes_readable_text() {
    let expected = "theorem file\npoint A_1\nhint A_1 at (10, 20)\npoint B\nhint B at (30, 0.5)\n\
                    point M = midpoint(A_1, B)\nprove ratio(A_1, M, M, B) = 1 * (2 + (-1))\n";
    assert_eq!(geo(FIGURE, Gclc), expected);
}

#[test]
fn dialects_and_spacing_make_no_difference() {
    let plain = geo(
        "p\na b c = triangle a b c; d = parallelogram a b c d; e = s_angle a b e 60 ? coll a d e",
        AlphaGeometry,
    );
    for text in [
        "p\na b c = triangle; d = parallelogram d a b c; e = s_angle a b 60o ? coll A D E",
        "\u{feff}\r\n# note\r\n p \r\n\r\na b\tc=TRIANGLE;d = parallelogram a b c ;e=s_angle a b e 1pi/3;?coll a d e;\r\n",
        "p\ra b c = triangle; d = parallelogram a b c; e = s_angle a b 60 | f = unheard_of a ? coll a d e # note",
    ] {
        assert_eq!(geo(text, AlphaGeometry), plain, "{text}");
    }
}

#[test]
fn names_cannot_be_misread() {
    let text = geo(
        "a A = segment; b = free; Ab = free; o = free; n = on_line o b ? cong A b a Ab; para o n a b",
        AlphaGeometry,
    );
    assert!(text.contains("point a, A\n"), "{text}");
    let text =
        geo("point A 0 0 point B 1 0 line AB A B online P A B foot F P AB prove {same_length A B P F}", Gclc);
    assert!(text.contains("point P on line(A, B)") && text.contains("dist(A, B) = PF"), "{text}");
}

#[test]
fn errors_name_their_place_and_the_other_problems_go_on() {
    let text = format!(
        "one\na b = segment; c = on_lime c a b ? coll a b c\ntwo\n{PROBLEM}\nthree\na b c = triangle ? ncoll a b c\n\
         four\na b = segment; c = foot c a b ? coll a b c\nfive\na b = segment ? cong a b a z\nsix\na = free\ntwo\n{PROBLEM}"
    );
    let found = errors(&text, AlphaGeometry);
    let places: Vec<_> = found.iter().map(|(line, text, _)| (*line, *text)).collect();
    assert_eq!(places, [(2, "on_lime"), (6, "ncoll"), (8, "foot"), (10, "z"), (11, "six")]);
    assert_eq!(found[0].2, "unknown construction `on_lime`");
    assert_eq!(found[2].2, "`foot` takes 1 new point and 3 earlier points");
    let entries = read(&text, AlphaGeometry, "file").entries;
    assert_eq!(
        entries.iter().map(|entry| (&*entry.name, entry.line)).collect::<Vec<_>>(),
        [("two", 3), ("two", 13)]
    );
    assert!(entries[0].theorem.sentences.iter().all(|sentence| sentence.line == 4));
    assert_eq!(
        read(&geo(&format!("p\n{PROBLEM}\np\n{PROBLEM}"), AlphaGeometry), Geo, "file").entries.len(),
        2
    );
}

#[test]
fn gclc_errors_name_their_place() {
    let start = "point A 0 0\npoint B 1 0\n";
    for (rest, place, message) in [
        ("trisect P A B", "trisect", "unknown construction `trisect`"),
        ("foot F A B", "B", "expected a line, found `B`"),
        ("prove { collinear A B Z }", "Z", "`Z` has not been constructed"),
        ("prove { acute A B A }", "acute", "unknown goal `acute`"),
        ("prove { collinear A B A", "{", "this brace has no partner"),
        ("midpoint M A", "A", "expected a point after `A`"),
        ("getx x A towards P A B x prove { identical P A }", "getx", "the conjecture depends on `getx`"),
        (
            "number n 1 while {n<3} {} towards P A B n prove { identical P A }",
            "while",
            "the conjecture depends on",
        ),
    ] {
        let text = format!("{start}{rest}");
        let found = errors(&text, Gclc);
        assert!(
            matches!(&found[..], [(3, at, said)] if *at == place && said.starts_with(message)),
            "{rest}: {found:?}"
        );
    }
}

#[test]
fn deep_nesting_is_an_error() {
    for conjecture in [format!("{}1{}", "{".repeat(50_000), "}".repeat(50_000)), "sum ".repeat(50_000)] {
        assert_eq!(errors(&format!("prove {conjecture}"), Gclc)[0].2, "this conjecture is nested too deeply");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 1000, ..Default::default() })]

    #[test]
    fn damaged_files_give_theorems_or_errors_within_the_text(
        (sample, format) in prop::sample::select(vec![(PROBLEM, AlphaGeometry), (FIGURE, Gclc)]),
        edits in prop::collection::vec((0..200_usize, 0..6_usize, "[ \n\r{}%_@;,=?|#$aAω0-]{0,3}"), 1..4),
    ) {
        let mut letters: Vec<char> = sample.chars().collect();
        for (start, length, inserted) in edits {
            let start = start % letters.len();
            letters.splice(start..letters.len().min(start + length), inserted.chars());
        }
        let text: String = letters.into_iter().collect();
        detect(None, &text);
        let converted = read(&text, format, "file");
        prop_assert!(converted.diagnostics.iter().all(|error| text.get(error.span.range()).is_some()));
        for problem in converted.entries {
            prop_assert_eq!(read(&problem.source, Geo, "file").entries.len(), 1, "{}", problem.source);
        }
    }
}
