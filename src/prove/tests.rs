use super::conditions::Ground;
use super::examiner::{Examiner, Figures};
use super::generalise::generalised;
use super::survey::Survey;
use super::{Comparison, ConditionKind, Outcome, Request, claims, outcomes_by_frame, prove, settled};
use crate::budget::Budget;
use crate::geometry::Verdict;
use crate::resolve::testing::{named, theorem};
use crate::translate::Plan;

fn outcome(text: &str) -> Outcome {
    prove(&theorem(text), Request::default(), &Budget::unlimited())
}

fn conditions(text: &str) -> Vec<String> {
    let outcome = outcome(text);
    assert_eq!(outcome.verdict, Verdict::Proved, "{text}");
    outcome.conditions.into_iter().map(|condition| condition.text).collect()
}

#[test]
fn only_the_lines_above_make_a_point_the_second() {
    let reads_as_second = |text: &str| {
        let theorem = theorem(&format!("triangle A, B, C\n{text}"));
        let second_points = &settled(&theorem, &Budget::unlimited()).unwrap().second_points;
        second_points.get(&named(&theorem, "P")) == Some(&named(&theorem, "C"))
    };
    assert!(reads_as_second("assume AB = AC\npoint P = intersect(circle(A, B), AC)"));
    assert!(!reads_as_second("point P = intersect(circle(A, B), AC)\nassume AB = AC"));
    assert!(!reads_as_second("assume AB = AC\npoint P = intersect(circle(A, B), ray(A, C))"));
}

#[test]
fn claims_are_decided_together_only_if_they_need_the_same() {
    let theorem = theorem(
        "triangle A, B, C\npoint P\nprove AB = AC\nprove PA ⟂ BC\nprove AB ⟂ AC\nprove PA ∥ AB\nprove PB ⟂ CA",
    );
    assert_eq!(claims::groups(&theorem, &Budget::unlimited()).unwrap(), [vec![0, 2], vec![1, 3], vec![4]]);
}

#[test]
fn what_one_claim_needs_is_a_condition_of_that_claim() {
    let outcome = outcome(
        "triangle A, B, C\npoint D on AB\npoint E on AC\nprove DE ∥ BC\nprove ratio(D, E, B, C) = ratio(A, D, A, B)",
    );
    let own: Vec<_> =
        outcome.conditions.iter().map(|own| (own.text.as_str(), own.relation, &own.only_for[..])).collect();
    assert_eq!(
        own,
        [
            ("A, B, C are not collinear", Comparison::NonZero, &[][..]),
            ("DE is parallel to BC", Comparison::Zero, &[1])
        ]
    );
}

#[test]
fn hypotheses_are_not_listed_again() {
    let acute = "triangle A, B, C such that ∠BAC < 90, ∠ABC < 90, ∠BCA < 90\nprove ∠BAC + ∠ABC + ∠BCA = 180";
    assert_eq!(conditions(acute), ["A, B, C are not collinear"]);
    assert_eq!(
        conditions("point A, B, C, D such that convex(A, B, C, D)\nprove ∠ABD + ∠DBC = ∠ABC"),
        [""; 0]
    );
    assert_eq!(
        conditions(
            "circle k\npoint A, B on k\nassume A != B\nprove center(k) on perpendicular_bisector(A, B)"
        ),
        [""; 0]
    );
}

#[test]
fn a_constant_gives_no_condition() {
    let text =
        "point A, B, C\npoint M = midpoint(B, C)\nprove AM / (1 + sqrt(5)) = MA / (sqrt(5) + 1) / 2 * 2";
    assert_eq!(conditions(text), [""; 0]);
}

#[test]
fn angles_that_differ_do_not_keep_their_points_off_a_line() {
    let text = "point A, B, C\npoint D = foot(B, BA)\nassume not ∠ABC = ∠ACB\nprove concyclic(A, B, C, D)";
    assert!(
        conditions(text).iter().any(|own| own.contains("collinear") || own.contains("one line")),
        "{:?}",
        conditions(text)
    );
}

#[test]
fn angles_that_differ_keep_their_flat_figures_on_a_border() {
    let text = "point A, B, C\nassume not ∠ABC = ∠ACB\nassume signed_area(A, B, C)^2 * (AB^2 - 4 AC^2)^2 <= 0\nprove AB = 2 AC";
    assert!(conditions(text).contains(&"A, B, C are not collinear".to_owned()), "{:?}", conditions(text));
}

#[test]
fn conditions_of_one_sort_share_a_line() {
    let text = "circle k\npoint A, B, C, D on k\nprove ∡ABC + ∡BCA + ∡CAB + ∡ADB + ∡BDC + ∡CDA = 0";
    assert_eq!(conditions(text), ["A, B, C, D are distinct"]);
}

#[test]
fn a_degenerate_component_is_excluded_in_words() {
    let outcome = outcome("point A, B, C, D\nassume AB ∥ DC, AD ∥ BC\nprove midpoint(A, C) = midpoint(B, D)");
    let degenerate: Vec<_> =
        outcome.conditions.iter().filter(|own| own.kind == ConditionKind::Degenerate).collect();
    assert_eq!((outcome.verdict, degenerate.len()), (Verdict::Proved, 1));
    assert_eq!(degenerate[0].claim.as_deref(), Some("not collinear(A, B, C)"));
}

#[test]
fn the_witness_of_an_equality_case_is_its_only_figure() {
    let witness = outcome("number x, y\nassume x^2 + (y - 3)^2 <= 0\nprove x = 0").witness.unwrap();
    assert_eq!(witness.numbers, [("x".to_owned(), 0.0), ("y".to_owned(), 3.0)]);
}

#[test]
fn a_figure_that_violates_a_condition_is_not_accepted() {
    let (budget, text) = (
        Budget::unlimited(),
        "point A, B, C, D\nassume AB ∥ DC, AD ∥ BC\nprove midpoint(A, C) = midpoint(B, D)",
    );
    let mut listed = outcome(text).listed;
    listed.retain(|own| matches!(own.ground, Ground::Degenerate(_)));
    let free = theorem("point A, B, C, D");
    let survey = Survey::new(&free, &budget).unwrap();
    let examiner = Examiner::new(&listed, &free, &survey.plain, Figures::OfThePlainFrame);
    let mut figure = survey.figures[0].clone();
    assert!(examiner.accepts(&figure, None, &budget).unwrap());
    figure.sample.parameters = [0, 0, 1, 1, 2, 2, 5, 0].map(|coordinate| (coordinate, 1)).to_vec();
    assert!(!examiner.accepts(&figure, None, &budget).unwrap());
}

#[test]
fn a_witness_on_a_chain_keeps_its_digits() {
    let text = "point A, B, C\nconic c = hyperbola(A, C, B)\npoint E\nassume tangent(BC, circumcircle(B, A, E))\n\
                assume ∠ACE = ∠ECB\nassume not on(A, segment(E, C))\nprove on(B, c)";
    let points = outcome(text).witness.unwrap().points;
    let [a, b, c, e] =
        [0, 1, 2, 3].map(|place| num_complex::Complex64::new(points[place].at[0], points[place].at[1]));
    let difference = ((a - c) / (e - c)).arg().abs() - ((e - c) / (b - c)).arg().abs();
    assert!(difference.abs() < 1e-10, "{difference}");
}

#[test]
fn the_witness_of_two_partial_claims_meets_the_one_without_a_premise() {
    let text = "number x, y\nprove x < 0 implies abs(y) = y\nprove abs(x) = x";
    let witness = outcome(text).witness.unwrap();
    assert!(
        witness.numbers.iter().any(|(name, value)| name == "x" && *value >= 0.0),
        "{:?}",
        witness.numbers
    );
}

#[test]
fn no_frame_hides_the_one_case_that_meets_a_proviso() {
    let text = "point A, B, C, D\nassume collinear(B, D, C), DA ∥ CA\nprove concyclic(A, D, C, B)";
    let outcomes = outcomes_by_frame(&theorem(text), 1_000_000, &Budget::unlimited()).unwrap();
    assert!(!outcomes.is_empty() && outcomes.iter().all(|(_, outcome)| outcome.verdict == Verdict::Proved));
}

/// The verdicts that strata give, one for each frame.
fn by_strata(text: &str) -> Vec<Verdict> {
    let outcomes = outcomes_by_frame(&theorem(text), 3_000_000, &Budget::unlimited()).unwrap().into_iter();
    outcomes.filter(|(frame, _)| frame.ends_with("by strata")).map(|(_, outcome)| outcome.verdict).collect()
}

#[test]
fn strata_give_every_kind_of_verdict() {
    let on_a_circle = "point O, A, B, C, D\nassume OA = OB, OA = OC, OA = OD, not collinear(A, B, C)";
    let two_components = "triangle A, B, C\nassume circumcenter(A, B, C) on line(A, midpoint(B, C))";
    // The initial of the first equation is zero on a component of both.
    let under_an_initial = "number x, y, z\nassume x * z = y, x * (z - 1) = 2 * y - y * z";
    for (hypotheses, claim, verdict) in [
        (on_a_circle, "concyclic(A, B, C, D)", Verdict::Proved),
        (on_a_circle, "AB = CD", Verdict::Refuted),
        (two_components, "AB = AC", Verdict::Partial),
        (under_an_initial, "z^2 - z = 1", Verdict::Partial),
        ("triangle A, B, C\nassume AB = AC, AB ⟂ BC", "AB = BC", Verdict::Inconsistent),
    ] {
        let verdicts = by_strata(&format!("{hypotheses}\nprove {claim}"));
        assert!(!verdicts.is_empty() && verdicts.iter().all(|own| *own == verdict), "{claim}: {verdicts:?}");
    }
}

#[test]
fn a_common_point_of_two_circles_needs_no_root_to_lie_on_one_of_their_pencil() {
    let spares_the_root = |third: &str| {
        let theorem = theorem(&format!(
            "triangle A, B, C\npoint D on BC\ncircle k = circle(B, A)\ncircle m = circle(C, A)\n\
             point P, Q = intersect(k, m)\nprove P on {third}"
        ));
        let plan = generalised(&theorem, &Plan { cut: true, ..Plan::default() }, &Budget::unlimited());
        plan.unwrap().is_some_and(|plan| plan.generalised.get(&named(&theorem, "P")) == Some(&Some(2)))
    };
    assert!(spares_the_root("circle(D, A)"));
    assert!(spares_the_root("perpendicular(A, BC)"));
    assert!(!spares_the_root("circumcircle(A, B, D)"));
}
