//! z3 decides known statements about each built-in as it should. The prover has no part in this.

use std::time::Duration;

use wugeo::internals::{smtlib_claims, smtlib_figures};
use wugeo::{Options, Outcome, Theorem};

use crate::common::z3::{Answer, Z3};

/// A block declares a figure, with `;` between statements. Each line under it says in which of its figures a
/// claim is true: `always`, `sometimes` or `never`, or `nowhere` if it has a value in none. After `undefined`
/// is a claim that is true where it has a value, but lacks one somewhere, and after `unless` what the figure must
/// meet for that not to happen.
const STATEMENTS: &str = include_str!("statements.txt");

fn theorem(figure: &str, more: &str) -> Theorem {
    let source = format!("{}\n{more}\n", figure.replace(';', "\n"));
    wugeo::parse(&source).unwrap_or_else(|error| panic!("{source}{error}")).remove(0)
}

/// An outcome with no conditions and no second points.
fn blank_outcome() -> Outcome {
    let mut outcome = theorem("number x", "prove x = x").prove(&Options::default());
    outcome.conditions.clear();
    outcome
}

/// The scripts that test one line, each with its right answer.
fn questions(figure: &str, line: &str, outcome: &Outcome) -> Vec<(String, Answer)> {
    let exists = |claim: &str| {
        smtlib_figures(&theorem(figure, &format!("assume {claim}\nprove 0 = 0")), outcome).unwrap()
    };
    let fails = |statements: &str| smtlib_claims(&theorem(figure, statements), outcome).remove(0).unwrap();
    let (word, claim) = line.split_once(' ').unwrap();
    let answers = match word {
        "always" => [Answer::Sat, Answer::Unsat],
        "sometimes" => [Answer::Sat, Answer::Sat],
        "never" => [Answer::Unsat, Answer::Sat],
        "nowhere" => [Answer::Unsat, Answer::Unsat],
        "undefined" => {
            let (claim, condition) = claim.split_once(" unless ").unwrap();
            return vec![
                (fails(&format!("prove {claim}")), Answer::Sat),
                (fails(&format!("assume {condition}\nprove {claim}")), Answer::Unsat),
            ];
        }
        _ => panic!("{line}"),
    };
    [exists(claim), exists(&format!("not ({claim})"))].into_iter().zip(answers).collect()
}

/// Each question, after the figure and the line that it is about.
fn all_questions() -> Vec<(String, String, Answer)> {
    let (outcome, mut all) = (blank_outcome(), Vec::new());
    for block in STATEMENTS.split("\n\n") {
        let mut lines = block.lines().filter(|line| !line.starts_with('#'));
        let Some(figure) = lines.next() else { continue };
        for line in lines {
            let named = |(script, answer)| (format!("{figure}: {line}"), script, answer);
            all.extend(questions(figure, line, &outcome).into_iter().map(named));
        }
    }
    all
}

#[test]
fn each_statement_gives_scripts_with_one_question() {
    let questions = all_questions();
    assert!(questions.len() > 400);
    for (statement, script, _) in questions {
        assert_eq!(script.matches("(check-sat)").count(), 1, "{statement}");
    }
}

#[test]
#[ignore = "needs z3"]
fn z3_decides_each_statement_rightly() {
    let mut z3 = Z3::new(Duration::from_secs(60));
    let wrong = all_questions().into_iter().filter_map(|(statement, script, right)| {
        let answer = z3.ask(&script);
        (answer != right).then(|| format!("{statement}: {answer:?}, not {right:?}"))
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}
