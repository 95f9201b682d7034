//! What `convert --to smtlib` writes, and what becomes of the conditions.

use std::time::Duration;

use wugeo::internals::smtlib_claims;
use wugeo::{Options, Outcome, Theorem};

use crate::common::z3::{Answer, Z3};
use crate::common::{Ran, Scratch};

const TWO_THEOREMS: &str = "\
theorem odd_names
triangle A', ω, assert
number t1, let
prove collinear(A', ω, midpoint(A', ω)), t1 * dist(A', assert) = let

theorem medians
point A, B, C
prove intersect(line(A, midpoint(B, C)), line(B, midpoint(C, A))) = centroid(A, B, C)
";
const PROBLEM: &str = "p\na b c = triangle a b c; m = midpoint m a b; h = foot h c a b ? coll m h a\n";

/// A theorem whose outcome has these conditions, each with the places of its claims, and no others.
fn with_conditions(source: &str, conditions: &[(Option<&str>, &[usize])]) -> (Theorem, Outcome) {
    let prove = |source| {
        let theorem = wugeo::parse(source).unwrap().remove(0);
        let outcome = theorem.prove(&Options::default());
        (theorem, outcome)
    };
    let model = prove("point A, B\nprove A on AB").1.conditions.remove(0);
    let (theorem, mut outcome) = prove(source);
    outcome.conditions.clear();
    for &(claim, only_for) in conditions {
        let mut condition = model.clone();
        (condition.claim, condition.only_for) = (claim.map(str::to_owned), only_for.to_vec());
        outcome.conditions.push(condition);
    }
    (theorem, outcome)
}

fn answers((theorem, outcome): (Theorem, Outcome)) -> Vec<Answer> {
    let mut z3 = Z3::new(Duration::from_secs(30));
    smtlib_claims(&theorem, &outcome).into_iter().map(|script| z3.ask(&script.unwrap())).collect()
}

#[test]
fn each_claim_has_a_script_and_a_comment_that_names_it() {
    let ran = Scratch::default().run_on("convert --to smtlib -", TWO_THEOREMS).exits(0);
    assert_eq!(ran.stdout.matches("(check-sat)\n(reset)\n").count(), 3);
    ran.prints(
        "; theorem odd_names, line 4: prove t1 * dist(A', assert) = let\n; wugeo's verdict: refuted\n",
    )
    .prints("(declare-const assert.x Real)");
}

#[test]
fn the_default_is_still_geo() {
    Scratch::with(&[("p.txt", PROBLEM)]).run("convert p.txt").exits(0).prints("\nprove ");
}

#[test]
fn a_claim_that_cannot_be_written_gets_a_message_and_the_others_their_scripts() {
    let source = "number x\nprove (x^100)^100 = x\nprove x = x\n";
    let ran = Scratch::default().run_on("convert --to smtlib - --timeout 5", source).exits(1);
    assert_eq!(ran.stdout.matches("(check-sat)").count(), 1);
    ran.complains("`prove (x^100)^100 = x` is not written: it passes the limit on the size of an exponent");
}

#[test]
fn a_mistake_costs_only_its_own_theorem() {
    let source = format!("{TWO_THEOREMS}theorem broken\nprove X = Y\n");
    let ran = Scratch::default().run_on("convert --to smtlib -", source).exits(2);
    assert_eq!(ran.stdout.matches("(check-sat)").count(), 3);
}

#[test]
fn an_input_in_a_folder_is_not_overwritten() {
    let scratch = Scratch::with(&[("book/a.geo", TWO_THEOREMS)]);
    scratch.run("convert --to smtlib book -o book/a.geo").exits(2).complains("is the input");
}

#[test]
fn a_condition_that_cannot_be_assumed_is_never_dropped_silently() {
    for (claim, reason) in [(None, "has no claim"), (Some("A != Z"), "cannot be assumed")] {
        let (theorem, outcome) = with_conditions("point A, B\nprove A = A\nprove A on AB", &[(claim, &[1])]);
        let scripts = smtlib_claims(&theorem, &outcome);
        assert!(scripts[0].is_ok() && scripts[1].as_ref().is_err_and(|error| error.contains(reason)));
    }
}

#[test]
#[ignore = "needs z3"]
fn z3_gives_one_answer_for_each_claim_of_a_file() {
    let scratch = Scratch::with(&[("a.geo", TWO_THEOREMS), ("p.txt", PROBLEM)]);
    scratch.run("convert --to smtlib a.geo p.txt -o out.smt2").exits(0);
    assert_eq!(Ran::of(scratch.program("z3").arg("out.smt2")).exits(0).stdout, "unsat\nsat\nunsat\nunsat\n");
}

#[test]
#[ignore = "needs z3"]
fn a_condition_serves_only_its_own_claims() {
    let source = "point A, B\nprove A on AB, B on AB\npoint C = midpoint(A, B)\n";
    assert_eq!(answers(with_conditions(source, &[])), [Answer::Sat, Answer::Sat]);
    assert_eq!(answers(with_conditions(source, &[(Some("A != B"), &[1])])), [Answer::Sat, Answer::Unsat]);
    assert_eq!(answers(with_conditions(source, &[(Some("A != C"), &[])])), [Answer::Unsat, Answer::Unsat]);
}

#[test]
#[ignore = "needs z3"]
fn a_second_point_stays_one_when_conditions_are_pasted_above_it() {
    let source = "point O, A\nprove intersect(circle(O, A), OA) = reflect(A, O)\n";
    let condition = Some("midpoint(O, A) != A, reflect(O, A) != O");
    assert_eq!(answers(with_conditions(source, &[(condition, &[0])])), [Answer::Unsat]);
}

#[test]
#[ignore = "needs z3"]
fn a_premise_is_a_hypothesis_of_its_own_direction_only() {
    let source = "number x\nprove 1 / x = 1 iff x^2 = 1\n";
    assert_eq!(answers(with_conditions(source, &[])), [Answer::Unsat, Answer::Sat]);
    assert_eq!(answers(with_conditions(source, &[(Some("x > 0"), &[1])])), [Answer::Unsat, Answer::Unsat]);
}
