//! Texts as people save and paste them.

use super::{only_entry, outline};

const CLEAN: &str = "theorem t \"Poncelet's\"\ntriangle A, B', É\n\n# note\npoint O = circumcenter(A,\n B', É)\n\
                     assume AB' != 2 * OÉ^2 - 1\nprove perpendicular(OA, B'É)\nexpect refuted\n";

#[test]
fn every_spelling_gives_the_clean_theorem() {
    let lines = |text: &str| {
        only_entry(text).theorem.sentences.iter().map(|sentence| sentence.line).collect::<Vec<_>>()
    };
    for (clean, typed) in [
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("\n", "\u{2028}"),
        ("\n", " \t\n\t"),
        (" ", "\t"),
        (" ", "\u{a0}"),
        (" ", "\u{200b} \u{202f}"),
        ("theorem", "\u{feff}theorem"),
        ("circumcenter", "Circum\u{ad}CENTRE"),
        ("refuted\n", "REFUTED"),
        ("point", "POINT"),
        ("\"Poncelet's\"", "“Poncelet’s”"),
        ("\"Poncelet's\"", "„Poncelet's“"),
        ("B', É)", "B′, E\u{301})"),
        ("'", "’"),
        ("-", "−"),
        ("-", "–"),
        ("*", "·"),
        ("*", "×"),
        ("^2", "²"),
        ("!=", "≠"),
        ("!=", "=\u{338}"),
        ("perpendicular(OA, B'É)", "OA ⟂ B'É"),
        ("perpendicular(OA, B'É)", "OA⊥B'É"),
    ] {
        let text = CLEAN.replace(clean, typed);
        assert_ne!(text, CLEAN);
        assert_eq!((outline(&text), lines(&text)), (outline(CLEAN), lines(CLEAN)), "{typed:?}");
        assert_eq!(only_entry(&text).title.as_deref(), Some("Poncelet's"));
    }
}

#[test]
fn names_keep_their_case_and_script() {
    let found = outline("point a, A, ω, A₁, H_a, A″\nprove aA = ωA₁ + H_aA''");
    assert_eq!(found[1], "=(dist(a A) +(dist(ω A₁) dist(H_a A'')))");
}
