//! `--method`, and running the chosen methods on a theorem.

use std::time::Instant;

use wugeo::{Method, Options, Record};

use super::limits::Limits;
use super::load::Task;
use super::output::{self, FAINT};

#[derive(clap::ValueEnum, Clone, Copy, Debug)]
enum Choice {
    /// Wu's characteristic sets: the fastest
    Wu,
    /// Gröbner bases: a second opinion
    #[value(alias = "gröbner", alias = "grobner")]
    Groebner,
    /// Comprehensive Gröbner systems: also tells which conditions are needed
    Cgs,
    /// All three, side by side; an error if they disagree
    All,
}

#[derive(clap::Args, Clone, Copy, Debug)]
pub struct Proving {
    /// How to decide each theorem
    #[arg(short, long, default_value = "wu", ignore_case = true)]
    method: Choice,
    /// Tell on standard error which strategies are tried, what each costs and why it ends
    #[arg(short, long)]
    verbose: bool,
    #[command(flatten)]
    pub limits: Limits,
}

impl Proving {
    /// By the chosen methods, which share the theorem's time: each may take an equal part of what is left.
    pub fn decide<'a>(&self, task: &'a Task, mut options: Options) -> Record<'a> {
        let methods: &[Method] = match self.method {
            Choice::Wu => &[Method::Wu],
            Choice::Groebner => &[Method::Groebner],
            Choice::Cgs => &[Method::Cgs],
            Choice::All => &Method::ALL,
        };
        if self.verbose {
            let name = task.theorem.name().escape_debug().to_string();
            options = options.trace(move |event| output::tell(&format!("{FAINT}{name}:{FAINT:#} {event}\n")));
        }
        let mut time_left = self.limits.timeout;
        let mut run = |done: usize| {
            let share = time_left / (methods.len() - done) as u32;
            let start = Instant::now();
            let outcome = task.theorem.prove(&options.clone().method(methods[done]).timeout(share));
            let time = start.elapsed();
            time_left = time_left.saturating_sub(time);
            (outcome, time)
        };
        let (outcome, time) = run(0);
        let mut record = Record::new(&task.file, &task.theorem, outcome, time);
        (1..methods.len()).map(run).for_each(|(outcome, time)| record.add(outcome, time));
        record
    }
}
