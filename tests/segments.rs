//! `--method cgs`: which conditions a theorem needs.

use wugeo::{Fate, Method, Need, Options, Outcome, Verdict};

fn by_cgs(source: &str) -> Outcome {
    wugeo::parse(source).unwrap()[0].prove(&Options::default().method(Method::Cgs).steps(true))
}

fn needs(outcome: &Outcome) -> Vec<(&str, Option<Need>)> {
    outcome.conditions.iter().map(|condition| (condition.text.as_str(), condition.need)).collect()
}

fn fates(outcome: &Outcome) -> Vec<(&str, Fate)> {
    outcome.segments.iter().map(|segment| (segment.text.as_str(), segment.fate)).collect()
}

#[test]
fn a_flat_parallelogram_refutes_the_claim() {
    let outcome =
        by_cgs("triangle A, B, C\npoint D = translate(C, B, A)\npoint E = intersect(AC, BD)\nprove AE = EC");
    assert_eq!(needs(&outcome), [("A, B, C are not collinear", Some(Need::Needed))]);
    assert_eq!(fates(&outcome), [("A, B, C are collinear", Fate::Fails)]);
    let points = &outcome.segments[0].counterexample.as_ref().unwrap().points;
    assert!(points.iter().all(|point| point.at[1] == 0.0));
    let [a, c, e] = [0, 2, 4].map(|place| points[place].at[0]);
    assert!(((e - a).abs() - (e - c).abs()).abs() > 1e-6);
    assert!(outcome.working.iter().any(|section| section.title == "Segments"));
}

#[test]
fn a_flat_triangle_has_no_circumcentre() {
    let outcome = by_cgs("triangle A, B, C\npoint O = circumcenter(A, B, C)\nprove OB = OC");
    assert_eq!(needs(&outcome), [("A, B, C are not collinear", Some(Need::NoFigure))]);
    assert_eq!(fates(&outcome)[0], ("A, B, C are collinear", Fate::NoFigure));
}

#[test]
fn a_flat_triangle_still_has_its_area() {
    let outcome = by_cgs("triangle A, B, C\nprove area(A, B, C) = 2 * area(A, B, midpoint(B, C))");
    assert_eq!(needs(&outcome), [("A, B, C are not collinear", Some(Need::ProofOnly))]);
    assert!(fates(&outcome).iter().all(|(_, fate)| *fate == Fate::Holds));
}

#[test]
fn a_segment_is_followed_through_conditions_that_it_violates_too() {
    let outcome = by_cgs(
        "triangle A, B, C\npoint D = reflect(A, C)\npoint E = reflect(C, D)\n\
         point F = intersect(parallel(D, EB), AB)\npoint G = intersect(parallel(C, EB), AB)\nprove FB = GF",
    );
    assert_eq!(needs(&outcome), [("A, B, C are not collinear", Some(Need::Needed))]);
}

#[test]
fn only_real_segments_are_listed() {
    let outcome = by_cgs("point A, B, C\npoint F = foot(C, AB)\nprove AC^2 = AF^2 + FC^2");
    assert_eq!(fates(&outcome), [("A and B coincide", Fate::Fails)]);
}

#[test]
fn a_false_claim_has_no_segments() {
    let outcome = by_cgs("triangle A, B, C\nprove AB = AC");
    assert_eq!((outcome.verdict, outcome.segments.len()), (Verdict::Refuted, 0));
}
