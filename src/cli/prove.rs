//! `wugeo prove`: each theorem's verdict with its evidence.

use std::path::{Path, PathBuf};
use std::time::Instant;

use super::exit::{Exit, Failure};
use super::judge::{Judge, Judging};
use super::load::Task;
use super::{crash, destination, output, watch};
use crate::report::{Fault, Record, svg, text};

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
    /// Write the figure to this file or folder; several theorems get their names added to the file's
    #[arg(long, value_name = "OUT")]
    svg: Option<PathBuf>,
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
    let figures = paths_for(arguments.svg.as_deref(), "svg", &corpus.tasks)?;
    judging.run(&corpus, &Prove { arguments, figures }, start)
}

/// A path for each theorem, or none if the option was not given.
fn paths_for(out: Option<&Path>, extension: &str, tasks: &[Task]) -> Result<Vec<PathBuf>, Failure> {
    match out {
        Some(out) if out == Path::new("-") => Err(Failure::Usage(format!(
            "the verdicts take standard output: name a .{extension} file or a folder"
        ))),
        Some(out) => {
            let names: Vec<_> = tasks.iter().map(|task| task.entry.name.as_str()).collect();
            destination::paths(out, extension, &names)
        }
        None => Ok(Vec::new()),
    }
}

struct Prove<'a> {
    arguments: &'a Arguments,
    figures: Vec<PathBuf>,
}

impl Prove<'_> {
    /// With a budget of its own and its own net for panics: a figure that fails must not cost the verdict.
    fn figure(&self, record: &Record) -> Result<String, Fault> {
        let (entry, budget) = (record.entry, self.arguments.judging.proving.limits.budget());
        let title = entry.title.as_ref().unwrap_or(&entry.name);
        crash::catch(|| svg::figure(title, &entry.theorem, record.outcome(), &budget))
            .map_err(|crash| Fault::in_theorem(record.file, entry, crash))?
            .map_err(|error| Fault::in_theorem(record.file, entry, error))
    }
}

impl Judge for Prove<'_> {
    const ALWAYS_SUMS_UP: bool = false;
    type Extra = Option<Result<String, Fault>>;

    fn decide<'a>(&self, task: &'a Task) -> (Record<'a>, Self::Extra) {
        let record = self.arguments.judging.proving.decide(task, self.arguments.steps);
        let figure = self.arguments.svg.is_some().then(|| self.figure(&record));
        (record, figure)
    }

    fn text(&self, record: &Record, is_first: bool) -> String {
        format!("{}{}", if is_first { "" } else { "\n" }, text::theorem(record))
    }

    fn keep(&self, index: usize, figure: Self::Extra) -> Exit {
        figure.map_or(Exit::Success, |figure| save(&self.figures[index], figure))
    }
}

fn save(path: &Path, made: Result<String, Fault>) -> Exit {
    let (exit, message) = match made.map(|contents| output::write_file(path, contents)) {
        Ok(Ok(())) => return Exit::Success,
        Ok(Err(failure)) => (failure.exit(), failure.to_string()),
        Err(fault) => (Exit::Unexpected, fault.to_string()),
    };
    output::complain(message);
    exit
}
