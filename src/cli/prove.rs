//! `wugeo prove`: each theorem's verdict with its evidence.

use std::path::PathBuf;
use std::time::Instant;

use super::exit::{Exit, Failure};
use super::judge::{Judge, Judging};
use super::load::Task;
use super::watch;
use crate::report::{Record, text};

const EXAMPLES: &str = "\
Examples:
  wugeo prove simson.geo                        the verdict and its conditions
  wugeo prove simson.geo --steps                with the proof
  wugeo prove simson.geo --svg simson.svg       with the figure
  wugeo prove draft.geo --watch                 again each time the file is saved
  wugeo prove book.geo --theorem ceva -f json   one theorem of many, for a program";

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// Show the proof: coordinates, polynomials, the characteristic set and the remainders
    #[arg(short, long)]
    steps: bool,
    /// Prove again whenever a file changes, until Ctrl-C
    #[arg(short, long)]
    watch: bool,
    #[command(flatten)]
    judging: Judging,
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    if arguments.watch { watch::repeat(&arguments.paths, || once(arguments)) } else { once(arguments) }
}

fn once(arguments: &Arguments) -> Result<Exit, Failure> {
    let start = Instant::now();
    let judging = &arguments.judging;
    let corpus = judging.reading.load(&arguments.paths, judging.jobs)?;
    judging.run(&corpus, &Prove { arguments }, start)
}

struct Prove<'a> {
    arguments: &'a Arguments,
}

impl Judge for Prove<'_> {
    const ALWAYS_SUMS_UP: bool = false;
    type Extra = ();

    fn decide<'a>(&self, task: &'a Task) -> (Record<'a>, ()) {
        (self.arguments.judging.proving.decide(task, self.arguments.steps), ())
    }

    fn text(&self, record: &Record, is_first: bool) -> String {
        format!("{}{}", if is_first { "" } else { "\n" }, text::theorem(record))
    }
}
