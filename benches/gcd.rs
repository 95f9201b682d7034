//! Times the gcds of a file of pairs, and then FLINT on the same pairs, which also checks the answers.
//!
//! `cargo bench --bench gcd -- PAIRS`. The file has two polynomials a line, multiplied out and split by `;`.
//! The default is `systems/gcd-pairs.txt` under `$WUGEO_SHARED` or `../shared`. Needs python-flint.

#[path = "../src/poly/tests/flint.rs"]
mod flint;

use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use num_bigint::BigInt;
use wugeo::internals::{Poly, Var, unlimited_budget};

const RUNS: usize = 20;

/// Reads a sum of terms, and adds its new variables to `names`.
fn read(text: &str, names: &mut Vec<String>) -> Poly {
    let text = text.replace(' ', "").replace('-', "+-1*");
    Poly::from_terms(text.split('+').filter(|term| !term.is_empty()).map(|term| {
        let (mut coefficient, mut powers) = (BigInt::from(1), Vec::new());
        for factor in term.split('*') {
            if let Ok(number) = factor.parse::<BigInt>() {
                coefficient *= number;
                continue;
            }
            let (name, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            let index = names.iter().position(|known| known == name).unwrap_or_else(|| {
                names.push(name.to_string());
                names.len() - 1
            });
            powers.push((Var(index as u32), exponent.parse().expect("an exponent is a number")));
        }
        (coefficient.into(), powers)
    }))
}

fn main() -> ExitCode {
    let shared = std::env::var("WUGEO_SHARED").unwrap_or_else(|_| "../shared".into());
    let given = std::env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let path = given.unwrap_or_else(|| format!("{shared}/systems/gcd-pairs.txt"));
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let mut names = Vec::new();
    let halves = text.lines().map(|line| line.split_once(';').expect("a line has two polynomials"));
    let pairs: Vec<_> = halves.map(|(a, b)| (read(a, &mut names), read(b, &mut names))).collect();

    let budget = unlimited_budget();
    let gcd = |(a, b): &(Poly, Poly)| a.gcd(b, &budget).expect("the budget has no limit");
    let run = |_| {
        let start = Instant::now();
        pairs.iter().for_each(|pair| drop(black_box(gcd(pair))));
        start.elapsed().as_secs_f64()
    };
    let ours = (0..RUNS).map(run).fold(f64::INFINITY, f64::min);

    let claim = |(line, pair)| format!("gcd;{line};{}", gcd(pair).display(|var| names[var.index()].clone()));
    let theirs = flint::confirm(&text.lines().zip(&pairs).map(claim).collect::<Vec<_>>(), RUNS);
    println!("{} gcds, best of {RUNS} runs, all confirmed by FLINT", pairs.len());
    println!("wugeo {:.1} ms, FLINT {:.1} ms, ratio {:.2}", ours * 1e3, theirs * 1e3, ours / theirs);
    if ours <= theirs { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
