//! `wugeo check`: a corpus against its `expect` lines.

use std::path::PathBuf;
use std::time::Instant;

use unicode_width::UnicodeWidthStr;
use wugeo::{Colors, Record};

use super::exit::{Exit, Failure};
use super::judge::{Judge, Judging};
use super::load::Task;
use super::methods::Proving;

const EXAMPLES: &str = "\
Examples:
  wugeo check theorems                          every theorem in a folder
  wugeo check theorems --method all             compare the three methods
  wugeo check theorems --format junit > out.xml for a CI server
  wugeo check theorems --shard 2/4              the second of four equal parts";

/// A longer name pushes its own line to the right, and not all of them.
const WIDEST_NAME: usize = 48;

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    judging: Judging,
    /// Only every Nth theorem, starting with the Ith (from 1)
    #[arg(long, value_name = "I/N", value_parser = shard, help_heading = "Input")]
    shard: Option<(usize, usize)>,
}

fn shard(text: &str) -> Result<(usize, usize), &'static str> {
    let numbers =
        text.split_once('/').and_then(|(part, parts)| Some((part.parse().ok()?, parts.parse().ok()?)));
    numbers
        .filter(|&(part, parts)| (1..=parts).contains(&part))
        .ok_or("give I/N with I from 1 to N, such as 2/4")
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    let start = Instant::now();
    let judging = &arguments.judging;
    let mut corpus = judging.reading.load(&arguments.paths, judging.jobs)?;
    if let Some((part, parts)) = arguments.shard {
        corpus.tasks = corpus.tasks.into_iter().skip(part - 1).step_by(parts).collect();
    }
    let widths = corpus.names().into_iter().map(UnicodeWidthStr::width);
    let name_width = widths.filter(|&width| width <= WIDEST_NAME).max().unwrap_or(0);
    judging.run(&corpus, &Check { proving: judging.proving, name_width, brief: judging.is_text() }, start)
}

struct Check {
    proving: Proving,
    name_width: usize,
    /// A line of text has no room for cases.
    brief: bool,
}

impl Judge for Check {
    const ALWAYS_SUMS_UP: bool = true;
    type Extra = ();

    fn decide<'a>(&self, task: &'a Task) -> (Record<'a>, ()) {
        (self.proving.decide(task, self.proving.limits.options().cases(!self.brief)), ())
    }

    fn text(&self, record: &Record, _is_first: bool) -> String {
        record.line(self.name_width, Colors::Ansi)
    }
}
