//! A hunt for wrong verdicts on seeded random theorems.
//!
//! Each seed gives a small theorem with figures of it, most of them special. An oracle with its own arithmetic and its
//! own reading of the language holds the outcome against them. A second proof, by another way or of a changed theorem,
//! must agree, and in the ignored test so must z3. The output is `.geo` text: each fault, and then counts.
//!
//! `WUGEO_HUNT=0..100000 cargo test --release --test hunt -- --ignored --nocapture` runs other seeds.

mod compare;
mod conic;
mod construct;
mod curves;
mod dice;
mod evidence;
mod example;
mod expression;
mod figure;
mod forms;
mod generate;
mod geometry;
mod judge;
mod plant;
mod polygon;
mod reader;
mod real;
mod script;
mod stated;
mod tally;
mod variants;
#[path = "../common/z3.rs"]
mod z3;

use std::collections::BTreeSet;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use compare::Comparison;
use dice::Dice;
use expression::Expression::Call;
use figure::Figure;
use generate::Trial;
use judge::Judge;
use script::{Definition, Script};
use tally::{Fault, Tally, fault};
use wugeo::{Method, Verdict};

/// The work of one proof. Most seeds get little, so that many can be tried.
const WORK: u64 = 300_000;
/// One seed in so many gets this many times as much, to reach what only a long proof does.
const THOROUGH: u64 = 16;
/// A theorem whose points are put in place by `assume` gets this many times as much.
const STATED: u64 = 4;

/// What is special in a figure, whether it was planted or came about.
fn specialities(script: &Script, figure: &Figure) -> Vec<&'static str> {
    let mut found = figure.plants.clone();
    for (place, object) in script.objects.iter().enumerate() {
        match &object.definition {
            Definition::Is(call) if script.is_choice(call) && figure.touches_at(call) => {
                found.push("touching")
            }
            Definition::Is(call) if script.is_choice(call) && figure.namesakes(place).next().is_some() => {
                found.push("an intersection on a named point");
            }
            _ if figure.namesakes(place).next().is_some() => found.push("points coincide"),
            _ => {}
        }
    }
    let is_on_border = |part: &&expression::Expression| matches!(part, Call("<=" | ">=", sides) if figure.meets(&Call("=", sides.clone())));
    let on_border = script.expressions_from(0).any(|own| own.parts().iter().any(is_on_border));
    found.extend(on_border.then_some("the border of `<=` or `>=`"));
    found.extend(figure.has_point_at_end(script).then_some("the end of a segment or ray"));
    found
}

fn count_theorem(Trial { script, figures }: &Trial, tally: &mut Tally) {
    let refutes = |figure: &Figure| script.claims.iter().any(|claim| figure.truth(claim) == Ok(false));
    let features = [
        ("theorems", true),
        ("theorems: with `assume`", script.has_assume()),
        ("theorems: with a point that `assume` puts on a curve", stated::has_assumed_locus(script)),
        ("theorems: with several claims", script.claims.len() > 1),
        ("theorems: false in a planted figure", figures.iter().any(refutes)),
    ];
    features.iter().filter(|(_, applies)| *applies).for_each(|(what, _)| tally.count(*what));
    let parts = script.expressions_from(0).flat_map(expression::Expression::parts);
    let words: BTreeSet<&str> =
        parts.filter_map(|part| if let Call(word, _) = part { Some(*word) } else { None }).collect();
    words
        .iter()
        .filter(|word| word.starts_with(char::is_alphabetic))
        .for_each(|word| tally.count(format!("word: {word}")));
    let planted: BTreeSet<&str> = figures.iter().flat_map(|figure| specialities(script, figure)).collect();
    planted.iter().for_each(|what| tally.count(format!("planted: {what}")));
}

fn run(seed: u64, trial: &Trial, judge: Option<&mut Judge>, tally: &mut Tally) -> Result<(), Fault> {
    let (source, dice) = (trial.script.source(), &mut Dice(!seed));
    let theorem = compare::read(&source)?;
    let is_thorough = seed.is_multiple_of(THOROUGH);
    let work = match (is_thorough, stated::has_assumed_locus(&trial.script)) {
        (true, _) => THOROUGH * WORK,
        (false, true) => STATED * WORK,
        (false, false) => WORK,
    };
    let first = compare::prove(&theorem, Method::Wu, work)?;
    tally.count(format!("verdict: {}", first.verdict));
    if !compare::is_settled(&first) && (is_thorough || first.verdict != Verdict::Unknown) {
        let what = match (&first.undecided, first.verdict) {
            (Some(undecided), _) => &format!("unknown, as {}", undecided.reason),
            (None, Verdict::Proved) => "proved with an `algebraic` condition",
            (None, _) => "partial with no case that fails",
        };
        tally.weakness(what, format!("theorem seed_{seed}\n{source}"));
    }
    evidence::check(trial, &first, tally)?;
    if first.verdict == Verdict::Unknown {
        return Ok(());
    }
    judge.map_or(Ok(()), |judge| judge.check(&theorem, &first, tally))?;
    Comparison { trial, theorem: &theorem, first: &first, work, dice, tally }.any()
}

fn hunt(seeds: Range<u64>, mut judge: Option<Judge>) -> Tally {
    let (mut tally, mut faulty) = (Tally::default(), Vec::new());
    for seed in seeds {
        let trial = generate::trial(seed);
        count_theorem(&trial, &mut tally);
        let result = catch_unwind(AssertUnwindSafe(|| run(seed, &trial, judge.as_mut(), &mut tally)));
        if let Err(Fault { kind, detail }) = result.unwrap_or_else(|_| fault("a panic", "")) {
            let detail = detail.trim_end().replace('\n', "\n#   ");
            println!("# FAULT: {kind}: {detail}\ntheorem seed_{seed}\n{}", trial.script.source());
            tally.count(format!("FAULT: {kind}"));
            faulty.push(seed);
        }
    }
    println!("{tally}");
    assert!(faulty.is_empty(), "{} faults, at the seeds {faulty:?}", faulty.len());
    tally
}

/// Those of `WUGEO_HUNT`, if it is set.
fn seeds(default: Range<u64>) -> Range<u64> {
    let Ok(range) = std::env::var("WUGEO_HUNT") else { return default };
    let (from, to) = range.split_once("..").expect("WUGEO_HUNT is a range of seeds, such as 0..1000");
    from.parse().unwrap()..to.parse().unwrap()
}

#[test]
fn random_theorems_get_one_right_verdict() {
    let tally = hunt(seeds(1..32), None);
    assert!(2 * tally.of("theorems: with `assume`") >= tally.of("theorems"));
    assert!(8 * tally.of("theorems: with a point that `assume` puts on a curve") >= tally.of("theorems"));
    for what in ["verdict: proved", "verdict: partial", "verdict: refuted", "examples: confirmed"] {
        assert!(tally.of(what) > 0, "no {what}");
    }
}

#[test]
#[ignore = "needs z3"]
fn z3_agrees_on_random_theorems() {
    let tally = hunt(seeds(1000..1600), Some(Judge::new()));
    assert!(tally.of("z3: definite answers") > 0);
}

/// The hunt is only as good as its oracle, which must notice when a right verdict is changed to a wrong one.
#[test]
fn the_oracle_rejects_changed_verdicts() {
    let mut rejected = Tally::default();
    for trial in (0..16).map(generate::trial).filter(|trial| trial.script.claims.len() == 1) {
        let right =
            compare::prove(&compare::read(&trial.script.source()).unwrap(), Method::Wu, WORK).unwrap();
        for verdict in [Verdict::Proved, Verdict::Refuted, Verdict::Inconsistent] {
            let mut changed = right.clone();
            changed.claims.iter_mut().for_each(|claim| claim.verdict = verdict);
            if let Err(Fault { kind, .. }) = evidence::check(&trial, &changed, &mut Tally::default()) {
                rejected.count(kind);
            }
        }
    }
    for kind in [
        "proved, but false in a figure",
        "refuted, but true in a generic figure",
        "inconsistent, but there is a figure",
    ] {
        assert!(rejected.of(kind) > 0, "never {kind}");
    }
}
