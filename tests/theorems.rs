//! Every theorem that comes with wugeo gets the verdict it expects.

pub mod common;

use std::fs;

use common::{PROGRAM, Ran, Scratch, files_under, project};

fn check(folder: &str) {
    let headings =
        |path| fs::read_to_string(path).unwrap().lines().filter(|line| line.starts_with("theorem ")).count();
    let count: usize = files_under(&project(folder)).into_iter().map(headings).sum();
    let ran =
        Ran::of(Scratch::default().program(PROGRAM).args(["check", "--format", "json"]).arg(project(folder)));
    let (names, verdicts, expected) = (ran.each("name"), ran.each("verdict"), ran.each("expected"));
    let wrong = (0..names.len()).filter(|&place| verdicts[place] != expected[place]);
    let wrong: Vec<_> = wrong.map(|place| format!("{} is {}", names[place], verdicts[place])).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert_eq!(ran.json()["errors"], serde_json::json!([]));
    assert_eq!((ran.status, names.len()), (0, count));
}

#[test]
fn the_collection() {
    check("theorems");
}

#[test]
fn the_cases() {
    check("tests/cases");
}

#[test]
fn each_file_of_the_collection_has_a_comment_its_own_name_and_a_title() {
    let files = files_under(&project("theorems"));
    assert!(!files.is_empty());
    for path in files {
        let text = fs::read_to_string(&path).unwrap();
        let heading = format!("theorem {} \"", path.file_stem().unwrap().display());
        let headings: Vec<_> = text.lines().filter(|line| line.starts_with("theorem ")).collect();
        let is_fine = text.starts_with("# ") && matches!(headings[..], [only] if only.starts_with(&heading));
        assert!(is_fine, "{}", path.display());
    }
}

#[test]
fn the_methods_agree_on_the_cases() {
    for method in ["groebner", "cgs"] {
        let mut command = Scratch::default().program(PROGRAM);
        command.current_dir(project("tests")).args(["check", "cases", "--method", method]);
        Ran::of(&mut command).exits(0);
    }
}

#[test]
fn an_end_of_a_segment_is_excluded_where_the_claim_needs_that() {
    let source = "triangle A, B, C\npoint P on ray(B, A)\nprove angle(C, B, A) = angle(C, B, P)\n";
    Scratch::default().run_on("prove -", source).exits(0).prints("P is not an end of the ray BA");
}

#[test]
fn steps_that_do_not_matter_are_not_computed() {
    let centre =
        |place: usize| format!("point P{place} = incenter(P{}, P{}, P{})\n", place - 1, place - 2, place - 3);
    let source = format!(
        "triangle P0, P1, P2\n{}prove dist(P11, P8P9) = dist(P11, P9P10)\n",
        String::from_iter((3..12).map(centre))
    );
    Scratch::default().run_on("prove - --timeout inf", source).exits(0);
}

#[test]
fn a_length_that_the_frame_fixes_must_still_be_positive() {
    Scratch::default()
        .run_on("prove -", "point A, B\nprove B on circle(A, AB)")
        .exits(0)
        .prints("A and B are distinct");
}
