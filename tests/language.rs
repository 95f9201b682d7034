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
