//! What `prove` and `check` share: deciding a batch, printing it as it comes, and the exit status.

use std::time::Instant;

use wugeo::{Batch, Colors, Record};

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::load::{Corpus, Reading, Task};
use super::methods::Proving;
use super::{interrupt, output};

#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
enum Format {
    Text,
    Json,
    Junit,
}

#[derive(clap::Args, Debug)]
pub struct Judging {
    #[command(flatten)]
    pub proving: Proving,
    /// Form of the output
    #[arg(short, long, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub jobs: Jobs,
}

/// What a command does with each theorem.
pub trait Judge: Sync {
    /// Whether text output ends with the totals even for a single theorem.
    const ALWAYS_SUMS_UP: bool;
    /// What it makes beside the verdict.
    type Extra: Send;

    /// Runs on a worker thread.
    fn decide<'a>(&self, task: &'a Task) -> (Record<'a>, Self::Extra);
    /// A theorem's part of the text output.
    fn text(&self, record: &Record, is_first: bool) -> String;
    /// Runs in the order of the theorems, after the text is printed. `index` is the theorem's place in the corpus.
    fn keep(&self, _index: usize, _extra: Self::Extra) -> Exit {
        Exit::Success
    }
}

impl Judging {
    pub fn is_text(&self) -> bool {
        self.format == Format::Text
    }

    /// `start` is when the command began.
    pub fn run<J: Judge>(&self, corpus: &Corpus, judge: &J, start: Instant) -> Result<Exit, Failure> {
        let is_text = self.is_text();
        let mut exit = if is_text { corpus.errors.show() } else { corpus.errors.exit() };
        let mut batch = Batch::default();
        batch.errors.clone_from(&corpus.errors.faults);
        let tasks: Vec<_> = corpus.tasks.iter().enumerate().collect();
        let decide = |&(_, task): &(usize, _)| judge.decide(task);
        self.jobs.run(&tasks, decide, |&(index, task), result| {
            match result {
                Ok((record, extra)) => {
                    if is_text {
                        output::print_styled(&judge.text(&record, batch.records.is_empty()))?;
                    }
                    record.internal_error().into_iter().for_each(output::complain);
                    exit = exit.max(judge.keep(index, extra));
                    batch.records.push(record);
                }
                Err(crash) => {
                    let fault = task.fault(crash);
                    output::complain(&fault);
                    batch.crashes.push(fault);
                }
            }
            Ok(())
        })?;
        batch.unfinished = corpus.tasks.len() - batch.records.len() - batch.crashes.len();
        batch.time = start.elapsed();
        match self.format {
            Format::Json => output::print(batch.json())?,
            Format::Junit => output::print(batch.junit())?,
            Format::Text if J::ALWAYS_SUMS_UP || corpus.tasks.len() > 1 || batch.unfinished > 0 => {
                let gap = if batch.records.is_empty() { "" } else { "\n" };
                output::print_styled(&format!("{gap}{}", batch.totals(Colors::Ansi)))?;
            }
            Format::Text => {}
        }
        Ok(exit.max(if interrupt::requested() {
            Exit::Interrupted
        } else if !batch.records.iter().all(Record::is_as_expected) || !batch.crashes.is_empty() {
            Exit::Unexpected
        } else {
            Exit::Success
        }))
    }
}
