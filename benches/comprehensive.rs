//! `wugeo algebra cgs` and `cover` beside Singular's `cgsdr` and `grobcov`, on F1 to F11.
//!
//! `cargo bench --bench comprehensive` needs `Singular`. Each figure is the best of several runs. Singular's
//! is its own count of processor time around the one call. wugeo's is the elapsed time of a process that
//! also prints the answer, less that of one that only starts. wugeo reads F7 as written, while Singular
//! gets the order of parameters that suits it.

#[path = "../tests/comprehensive/singular.rs"]
mod singular;

use std::process::Command;
use std::time::Instant;

use singular::{benchmark_system, singular};

const OUR_RUNS: usize = 9;
const THEIR_RUNS: usize = 2;

#[derive(Clone, Copy, Default)]
struct Figure {
    milliseconds: f64,
    segments: usize,
}

fn best_of(runs: usize, run: impl Fn() -> Figure) -> Figure {
    (0..runs).map(|_| run()).min_by(|a, b| a.milliseconds.total_cmp(&b.milliseconds)).unwrap()
}

fn ours(arguments: &[&str]) -> Figure {
    let start = Instant::now();
    let output = Command::new(env!("CARGO_BIN_EXE_wugeo")).args(arguments).output().unwrap();
    let milliseconds = start.elapsed().as_secs_f64() * 1e3;
    assert!(output.status.success(), "{arguments:?} failed");
    Figure { milliseconds, segments: String::from_utf8_lossy(&output.stdout).matches("\"nonzero\"").count() }
}

fn theirs(number: u32, function: &str) -> Figure {
    let output = singular(number, &format!("int t = timer; list G = {function}(F); timer - t; size(G);"));
    let (milliseconds, segments) = output.trim().split_once('\n').expect("a time and a size");
    Figure { milliseconds: milliseconds.parse().unwrap(), segments: segments.parse().unwrap() }
}

fn show(name: &str, figures: [Figure; 2]) {
    let cells = figures.map(|figure| format!("{:>10.1} {:>8}", figure.milliseconds, figure.segments));
    println!("{name:<6} {}", cells.join(" "));
}

fn main() {
    let start_up = best_of(OUR_RUNS, || ours(&["--version"])).milliseconds;
    for (command, function) in [("cgs", "cgsdr"), ("cover", "grobcov")] {
        println!("{:<6} {command:>7}/ms segments {function:>7}/ms segments", "system");
        let mut totals = [Figure::default(); 2];
        for number in 1..=11 {
            let path = benchmark_system(number).display().to_string();
            let mut our = best_of(OUR_RUNS, || ours(&["algebra", command, "--format", "json", &path]));
            our.milliseconds -= start_up;
            let figures = [our, best_of(THEIR_RUNS, || theirs(number, function))];
            show(&format!("F{number}"), figures);
            for (total, figure) in totals.iter_mut().zip(figures) {
                total.milliseconds += figure.milliseconds;
                total.segments += figure.segments;
            }
        }
        show("total", totals);
        println!("Singular's time over wugeo's: {:.1}\n", totals[1].milliseconds / totals[0].milliseconds);
    }
}
