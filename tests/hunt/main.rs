//! A hunt for wrong verdicts on seeded random theorems.
//!
//! The methods, the frames, a renamed and reordered copy, and an oracle that evaluates figures with its own
//! arithmetic must all agree. `WUGEO_HUNT=0..100000 cargo test --release --test hunt -- --nocapture` runs
//! other seeds.

mod conditions;
mod generate;
mod geometry;
mod real;
mod script;

use std::collections::BTreeMap;

use geometry::Undefined;
use script::{Definition, Dice, Draw, Expression, Figure, Script};
use wugeo::internals::{outcomes_by_frame, prove_within};
use wugeo::{Method, Outcome, Status, Theorem, Verdict};

/// The work of the first proof, and of each that is compared with it.
const WORK: [u64; 2] = [20_000_000, 300_000];
const GENERIC_FIGURES: usize = 12;
const GRID_FIGURES: usize = 30;

struct Hunt {
    seed: u64,
    script: Script,
    dice: Dice,
    counts: BTreeMap<String, usize>,
}

fn read(source: &str) -> Result<Theorem, String> {
    wugeo::parse(source).map(|mut theorems| theorems.remove(0)).map_err(|error| error.to_string())
}

/// An open case is one that was not shown empty, so another way may still settle it.
fn is_settled(outcome: &Outcome) -> bool {
    let fails = outcome.cases.iter().any(|case| case.status == Status::Fails);
    outcome.verdict != Verdict::Unknown && (outcome.verdict != Verdict::Partial || fails)
}

impl Hunt {
    fn count(&mut self, what: impl Into<String>) {
        *self.counts.entry(what.into()).or_default() += 1;
    }

    fn source(&self) -> String {
        self.script.source(&self.script.names(""), &Vec::from_iter(0..self.script.objects.len()))
    }

    /// Other names, and neighbours swapped. An intersection stays, since it depends on which points have names.
    fn disguised(&mut self) -> String {
        let (objects, mut order) = (&self.script.objects, Vec::from_iter(0..self.script.objects.len()));
        let first = if self.script.has_triangle() { 3 } else { 0 };
        for _ in 0..3 * (order.len() - first - 1) {
            let place = first + self.dice.below(order.len() - first - 1);
            let stays = |&own: &usize| {
                matches!(objects[own].definition, Definition::Is(Expression::Call("intersect", _)))
            };
            if !order[place..place + 2].iter().any(stays)
                && !objects[order[place + 1]].inputs().contains(&order[place])
            {
                order.swap(place, place + 1);
            }
        }
        self.script.source(&Vec::from_iter(self.script.names("_").into_iter().rev()), &order)
    }

    fn truth(&self, figure: &Figure) -> Result<bool, Undefined> {
        self.script.claim.as_ref().map_or(Ok(true), |claim| claim.truth(figure))
    }

    /// Whether some whole figure among so many draws gives the claim this truth.
    fn finds(&mut self, truth: bool, draw: Draw, draws: usize) -> bool {
        (0..draws).any(|_| {
            let figure =
                self.script.figure(draw, &mut self.dice).filter(|figure| figure.iter().all(Result::is_ok));
            figure.is_some_and(|figure| self.truth(&figure) == Ok(truth))
        })
    }

    fn check_conditions(&mut self, outcome: &Outcome) -> Result<(), String> {
        let violations = outcome.conditions.iter().map(|own| conditions::violation(&own.text, &self.script));
        let Some(violations) = violations.collect::<Option<Vec<_>>>() else {
            self.count("proofs with a condition that the hunt cannot read");
            return Ok(());
        };
        let drawn: Vec<Figure> =
            (0..GRID_FIGURES).filter_map(|_| self.script.figure(Draw::Grid, &mut self.dice)).collect();
        for figure in drawn.into_iter().chain(self.script.solutions.clone()) {
            if violations.iter().all(|own| own.truth(&figure) == Ok(false)) {
                self.count("grid figures that meet the conditions");
                let truth = self.truth(&figure);
                let is_whole = figure.iter().all(Result::is_ok);
                if is_whole && matches!(truth, Ok(false) | Err(Undefined::Degenerate)) {
                    let points = figure.iter().map(|value| {
                        if let Ok(geometry::Value::Point(at)) = value { Some(at.rounded()) } else { None }
                    });
                    return Err(format!(
                        "the conditions do not suffice: {truth:?} at {:?}",
                        points.collect::<Vec<_>>()
                    ));
                }
            }
        }
        Ok(())
    }

    fn check_against_figures(&mut self, outcome: &Outcome) -> Result<(), String> {
        match outcome.verdict {
            // Conditions may exclude what a generic figure of a degenerate component would be.
            Verdict::Proved | Verdict::Refuted if !self.script.solutions.is_empty() => {
                if outcome.verdict == Verdict::Proved { self.check_conditions(outcome) } else { Ok(()) }
            }
            Verdict::Proved if self.finds(false, Draw::Generic, GENERIC_FIGURES) => {
                Err("proved, but false in a figure".into())
            }
            Verdict::Proved => self.check_conditions(outcome),
            Verdict::Refuted if self.finds(true, Draw::Generic, GENERIC_FIGURES) => {
                Err("refuted, but true in a generic figure".into())
            }
            Verdict::Inconsistent => Err("inconsistent, but made from a figure".into()),
            _ => Ok(()),
        }?;
        let Some(example) = &outcome.counterexample else { return Ok(()) };
        let place =
            |name: &String| example.points.iter().find(|point| point.name == *name).map(|point| point.at);
        let places: Vec<_> = self.script.names("").iter().map(place).collect();
        // Conditions may have solutions that the construction they were made from has not.
        let is_constructive = !self.source().contains("such that") && self.script.solutions.is_empty();
        if self.finds(false, Draw::Near(&places), 20)
            || (is_constructive && self.finds(false, Draw::Generic, 2000))
        {
            self.count("counterexamples confirmed");
        } else if is_constructive {
            return Err("a counterexample, but false in no figure".into());
        }
        Ok(())
    }

    fn run(&mut self) -> Result<(), String> {
        let theorem = read(&self.source())?;
        let first = prove_within(&theorem, Method::Wu, WORK[0]).ok_or("no outcome")?;
        self.count(if is_settled(&first) || first.verdict == Verdict::Unknown {
            first.verdict.word()
        } else {
            "partial, with only open cases"
        });
        if !is_settled(&first) {
            println!("# not settled: {}\ntheorem seed_{}\n{}", first.verdict, self.seed, self.source());
        }
        self.check_against_figures(&first)?;
        let mut others = outcomes_by_frame(&theorem, WORK[1]);
        others.extend([Method::Groebner, Method::Cgs].iter().filter_map(|&method| {
            Some((method.word().to_owned(), prove_within(&theorem, method, WORK[1])?))
        }));
        let disguised = self.disguised();
        others.extend(
            prove_within(&read(&disguised)?, Method::Wu, WORK[1]).map(|outcome| (disguised, outcome)),
        );
        for (way, other) in others.iter().filter(|(_, other)| is_settled(other)) {
            self.count("verdicts compared");
            if is_settled(&first) && other.verdict != first.verdict {
                return Err(format!("{}, but {} by {way}", first.verdict, other.verdict));
            }
            if other.verdict == Verdict::Proved && !way.contains('\n') && self.dice.below(4) == 0 {
                self.check_against_figures(other).map_err(|fault| format!("{fault}, by {way}"))?;
            }
        }
        Ok(())
    }
}

fn hunt(seeds: impl IntoIterator<Item = u64>) -> BTreeMap<String, usize> {
    let (mut counts, mut faults) = (BTreeMap::new(), Vec::new());
    for seed in seeds {
        let mut hunt = Hunt { seed, script: generate::script(seed), dice: Dice(!seed), counts };
        let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| hunt.run()));
        if let Err(fault) = result.unwrap_or_else(|_| Err("a panic".into())) {
            println!("# {fault}\ntheorem seed_{seed}\n{}", hunt.source());
            faults.push(seed);
        }
        counts = hunt.counts;
    }
    println!("# {counts:?}");
    assert!(faults.is_empty(), "{} faults, at the seeds {faults:?}", faults.len());
    counts
}

#[test]
fn random_theorems_get_one_right_verdict() {
    let seeds = std::env::var("WUGEO_HUNT").unwrap_or_else(|_| "0..40".to_owned());
    let (from, to) = seeds.split_once("..").expect("WUGEO_HUNT is a range of seeds");
    let counts = hunt(from.parse().unwrap()..to.parse().unwrap());
    assert!(["proved", "refuted", "verdicts compared"].iter().all(|what| counts.contains_key(*what)));
}
