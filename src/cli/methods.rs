//! `--method`, and running the chosen methods on a theorem.

use std::time::Instant;

use super::limits::Limits;
use super::load::Task;
use crate::prove::{self, Method, Request};
use crate::report::{Record, Run};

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
    #[command(flatten)]
    pub limits: Limits,
}

impl Proving {
    pub fn decide<'a>(&self, task: &'a Task, working: bool) -> Record<'a> {
        self.decide_as(task, Request { working, ..Request::default() })
    }

    /// By the chosen methods, which share the theorem's time: each may take an equal part of what is left.
    pub fn decide_as<'a>(&self, task: &'a Task, request: Request) -> Record<'a> {
        let methods: &[Method] = match self.method {
            Choice::Wu => &[Method::Wu],
            Choice::Groebner => &[Method::Groebner],
            Choice::Cgs => &[Method::Cgs],
            Choice::All => &Method::ALL,
        };
        let mut time_left = self.limits.timeout;
        let runs = methods.iter().enumerate().map(|(done, &method)| {
            let budget =
                Limits { timeout: time_left / (methods.len() - done) as u32, ..self.limits }.budget();
            let start = Instant::now();
            let outcome = prove::prove(&task.entry.theorem, Request { method, ..request }, &budget);
            let time = start.elapsed();
            time_left = time_left.saturating_sub(time);
            Run { outcome, time }
        });
        Record { file: &task.file, entry: &task.entry, runs: runs.collect() }
    }
}
