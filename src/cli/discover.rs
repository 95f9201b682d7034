//! `wugeo discover`: the missing hypothesis, or a locus.

use std::path::PathBuf;

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::limits::Limits;
use super::load::{Reading, Task};
use super::output::Format;
use super::{destination, interrupt, output};
use crate::geometry::Verdict;
use crate::prove::{self, LocusError};
use crate::report::discovery::{self, Found};
use crate::report::{self, Fault};

const EXAMPLES: &str = "\
Examples:
  wugeo discover feet.geo                           when is the claim true?
  wugeo discover feet.geo --locus P                 where must P be for that?
  wugeo discover trace.geo --locus H --svg h.svg    the curve that H traces, drawn";

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// Find the curve on which this point lies; the file then needs no `prove` line
    #[arg(long, value_name = "POINT")]
    locus: Option<String>,
    /// The free objects that move while the others stay [default: the last that give a curve]
    #[arg(long, value_name = "NAME", requires = "locus", value_delimiter = ',')]
    moving: Vec<String>,
    /// Draw the locus on its figure
    #[arg(long, value_name = "OUT.svg", requires = "locus")]
    svg: Option<PathBuf>,
    /// Form of the output
    #[arg(short, long, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    jobs: Jobs,
}

impl Arguments {
    /// What was found, and its drawing; or why not, with the exit status for that.
    fn search(&self, Task { entry, .. }: &Task) -> Result<(Found, Option<String>), (String, Exit)> {
        let (theorem, budget) = (&entry.theorem, self.limits.budget());
        let Some(point) = &self.locus else {
            return Ok((Found::Condition(Box::new(prove::discover(theorem, &budget))), None));
        };
        let locus = prove::locus(theorem, point, &self.moving, &budget).map_err(|error| match error {
            LocusError::NoSuchPoint(_) | LocusError::CannotMove(_) => (error.to_string(), Exit::Unusable),
            _ => (error.to_string(), Exit::Unexpected),
        })?;
        let title = entry.title.as_ref().unwrap_or(&entry.name);
        let drawing =
            self.svg.as_ref().map(|_| report::locus::figure(title, theorem, &locus, &self.limits.budget()));
        Ok((
            Found::Locus(Box::new(locus)),
            drawing.transpose().map_err(|error| (error.to_string(), Exit::Unexpected))?,
        ))
    }
}

fn is_answer(found: &Found) -> bool {
    match found {
        Found::Locus(_) => true,
        Found::Condition(discovery) => {
            let is_true = matches!(discovery.stated.verdict, Verdict::Proved | Verdict::Partial);
            discovery.undecided.is_none() && (is_true || !discovery.alternatives.is_empty())
        }
    }
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    let reading = arguments.reading.clone().with_optional_claims(arguments.locus.is_some());
    let corpus = reading.load(&arguments.paths, arguments.jobs)?;
    let is_text = arguments.format == Format::Text;
    let mut exit = if is_text { corpus.errors.show() } else { corpus.errors.exit() };
    let names: Vec<&str> = corpus.tasks.iter().map(|task| task.entry.name.as_str()).collect();
    let out = arguments.svg.as_ref().filter(|_| !names.is_empty());
    let paths = out.map(|out| destination::paths(out, "svg", &names)).transpose()?.unwrap_or_default();
    let (mut results, mut errors) = (Vec::new(), corpus.errors.faults.clone());
    let tasks: Vec<(usize, &Task)> = corpus.tasks.iter().enumerate().collect();
    arguments.jobs.run(
        &tasks,
        |(_, task)| arguments.search(task),
        |&(place, task), result| {
            match result.unwrap_or_else(|crash| Err((crash.to_string(), Exit::Unexpected))) {
                Ok((found, drawing)) => {
                    if is_text {
                        let gap = if results.is_empty() { "" } else { "\n" };
                        output::print_styled(&format!("{gap}{}", discovery::text(&task.entry, &found)))?;
                    }
                    drawing.into_iter().try_for_each(|drawing| output::write_file(&paths[place], drawing))?;
                    exit = exit.max(if is_answer(&found) { Exit::Success } else { Exit::Unexpected });
                    results.push((task.file.as_str(), &task.entry, found));
                }
                Err((message, status)) => {
                    let fault = Fault::in_theorem(&task.file, &task.entry, message);
                    output::complain(&fault);
                    errors.push(fault);
                    exit = exit.max(status);
                }
            }
            Ok(())
        },
    )?;
    if !is_text {
        output::print(discovery::json(&results, &errors))?;
    }
    Ok(if interrupt::requested() { Exit::Interrupted } else { exit })
}
