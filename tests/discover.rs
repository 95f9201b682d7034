//! `wugeo discover`: missing hypotheses and loci.

pub mod common;

use common::Scratch;
use serde_json::{Value, json};

const FEET: &str = "triangle A, B, C\npoint P\nprove collinear(foot(P, BC), foot(P, CA), foot(P, AB))\n";
const ORTHOCENTRE: &str = "point A, B\npoint C on circle(A, B)\npoint P = orthocenter(A, B, C)\n";

fn discovered(source: &str, options: &str, status: i32) -> Value {
    Scratch::default().run_on(&format!("discover - --format json {options}"), source).exits(status).json()["theorems"][0].take()
}

fn each(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

#[test]
fn the_missing_hypothesis_is_found_in_words_and_suffices_when_pasted() {
    let triangle = |rest: &str| format!("triangle A, B, C\n{rest}\n");
    for (source, texts) in [
        (FEET.to_owned(), json!(["P lies on the circumcircle of ABC"])),
        (triangle("prove perpendicular(line(A, midpoint(B, C)), BC)"), json!(["AB = AC"])),
        (
            triangle("point G = centroid(A, B, C)\nprove perpendicular(BG, CG)"),
            json!(["AB² + AC² = 5 · BC²"]),
        ),
        (
            triangle("prove parallel(line(centroid(A, B, C), incenter(A, B, C)), BC)"),
            json!(["AB + AC = 2 · BC"]),
        ),
        (
            triangle("prove dist(A, orthocenter(A, B, C)) = radius(circumcircle(A, B, C))"),
            json!(["∠BAC = 60°", "∠BAC = 120°"]),
        ),
        (triangle("prove orthocenter(A, B, C) = circumcenter(A, B, C)"), json!(["AB = AC, and AB = BC"])),
    ] {
        let found = discovered(&source, "", 0);
        assert_eq!((each(&found["alternatives"], "text"), &found["complete"]), (texts, &json!(true)));
        for alternative in found["alternatives"].as_array().unwrap() {
            let lines = alternative["assume"]
                .as_array()
                .unwrap()
                .iter()
                .map(|claim| format!("assume {}\n", claim.as_str().unwrap()));
            Scratch::default().run_on("prove -", source.clone() + &lines.collect::<String>()).exits(0);
        }
    }
}

#[test]
fn a_condition_without_words_is_a_polynomial_and_is_proved_too() {
    let cevians =
        "triangle A, B, C\npoint D on BC\npoint E on CA\npoint F on AB\nprove concurrent(AD, BE, CF)\n";
    let found = &discovered(cevians, "", 0)["alternatives"];
    assert_eq!((each(found, "assume"), each(found, "verdict")), (json!([[]]), json!(["proved"])));
    assert_eq!(found[0]["text"], format!("{} = 0", found[0]["polynomials"][0].as_str().unwrap()));
}

#[test]
fn a_claim_that_only_degenerate_figures_meet_has_no_alternative() {
    let found = discovered("triangle A, B, C\nprove AB + BC = AC\n", "", 1);
    assert_eq!((&found["alternatives"], &found["complete"]), (&json!([]), &json!(true)));
}

#[test]
fn a_true_or_half_true_claim_is_reported_as_it_stands() {
    Scratch::default()
        .run_on("discover -", "point A, B\nprove AB = BA\n")
        .exits(0)
        .prints("true as it stands");
    let on_line = "point A, B\npoint P on AB\nprove AP + PB = AB\n";
    Scratch::default().run_on("discover -", on_line).exits(0).prints("P lies between A and B");
}

#[test]
fn a_locus_has_its_kind_and_no_extra_component() {
    let linkage = "point A = (-1, 0)\npoint B = (1, 0)\npoint C on circle(A, sqrt(2))\n\
                   point D = intersect(circle(B, sqrt(2)), circle(C, 2))\npoint P = midpoint(C, D)\n";
    for (source, expected) in [
        (ORTHOCENTRE, vec![("curve", "x^3 + x*y^2 - x^2 + y^2")]),
        ("point A, B, P\nprove PA = 2 * PB\n", vec![("circle", "3*x^2 + 3*y^2 - 8*x + 4")]),
        ("point A, B, P\nprove PA = PB\n", vec![("line", "2*x - 1")]),
        ("point A, B, P\nprove PA + PB = 2 * AB\n", vec![("conic", "12*x^2 + 16*y^2 - 12*x - 9")]),
        (linkage, vec![("circle", "x^2 + y^2 - 2"), ("curve", "x^4 + 2*x^2*y^2 + y^4 - 2*x^2 + 2*y^2")]),
    ] {
        let found = discovered(source, "--locus P", 0);
        let curves = found["locus"]["curves"].as_array().unwrap().iter();
        let mut curves: Vec<_> =
            curves.map(|own| (own["kind"].as_str().unwrap(), own["polynomial"].as_str().unwrap())).collect();
        curves.sort_unstable();
        assert_eq!(curves, expected);
    }
    assert_eq!(
        discovered(FEET, "--locus P", 0)["locus"]["curves"][0]["text"],
        "P lies on the circumcircle of ABC"
    );
}

#[test]
fn what_moves_can_be_chosen() {
    let source = "point A, B, C\npoint D on circle(A, B)\npoint E on BC\npoint P = midpoint(D, E)\n";
    let kind = |options| discovered(source, options, 0)["locus"]["curves"][0]["kind"].take();
    assert_eq!((kind("--locus P"), kind("--locus P --moving D")), (json!("line"), json!("circle")));
}

#[test]
fn a_locus_is_drawn() {
    let scratch = Scratch::with(&[("trace.geo", ORTHOCENTRE)]);
    scratch.run("discover trace.geo --locus P --svg trace.svg").exits(0).prints("a cubic");
    let figure = scratch.read("trace.svg");
    assert!(figure.contains(r#"class="locus""#) && figure.matches('L').count() > 200);
}

#[test]
fn a_point_without_a_locus_is_told_so() {
    let scratch = Scratch::with(&[("free.geo", "triangle A, B, C\npoint G = centroid(A, B, C)\n")]);
    scratch.run("discover free.geo --locus G").exits(1).complains("G traces no curve");
    scratch.run("discover free.geo --locus Z").exits(2).complains("no point is named `Z`");
    scratch.run("discover free.geo --locus A --moving G").exits(2).complains("`G` is not a free object");
    scratch.run("discover free.geo").exits(2).complains("nothing to prove");
}
