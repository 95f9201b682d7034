//! `wugeo discover`: the missing hypothesis, or a locus.

use std::path::PathBuf;

use wugeo::{Colors, Finding, LocusError, Verdict};

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::limits::Limits;
use super::load::{Reading, Task};
use super::output::Format;
use super::{destination, interrupt, output};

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

struct Found<'a> {
    finding: Finding<'a>,
    drawing: Option<String>,
    is_answer: bool,
}

impl Arguments {
    /// What was found; or why not, with the exit status for that.
    fn search<'a>(&self, Task { file, theorem }: &'a Task) -> Result<Found<'a>, (String, Exit)> {
        let options = &self.limits.options();
        let Some(point) = &self.locus else {
            let discovery = theorem.discover(options);
            let is_true = matches!(discovery.stated.verdict, Verdict::Proved | Verdict::Partial);
            let is_answer = discovery.undecided.is_none() && (is_true || !discovery.alternatives.is_empty());
            return Ok(Found {
                finding: Finding::of_discovery(file, theorem, discovery),
                drawing: None,
                is_answer,
            });
        };
        let moving: Vec<&str> = self.moving.iter().map(String::as_str).collect();
        let locus = theorem.locus(point, &moving, options).map_err(|error| match error {
            LocusError::NoSuchPoint(_) | LocusError::CannotMove(_) => (error.to_string(), Exit::Unusable),
            _ => (error.to_string(), Exit::Unexpected),
        })?;
        let drawing = self.svg.as_ref().map(|_| theorem.draw_locus(&locus, options)).transpose();
        let drawing = drawing.map_err(|error| (error.to_string(), Exit::Unexpected))?;
        Ok(Found { finding: Finding::of_locus(file, theorem, locus), drawing, is_answer: true })
    }
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    let reading = arguments.reading.clone().with_optional_claims(arguments.locus.is_some());
    let corpus = reading.load(&arguments.paths, arguments.jobs)?;
    let is_text = arguments.format == Format::Text;
    let mut exit = if is_text { corpus.errors.show() } else { corpus.errors.exit() };
    let names = corpus.names();
    let out = arguments.svg.as_ref().filter(|_| !names.is_empty());
    let paths = out.map(|out| destination::paths(out, "svg", &names)).transpose()?.unwrap_or_default();
    let (mut results, mut errors) = (Vec::new(), corpus.errors.faults.clone());
    let tasks: Vec<(usize, &Task)> = corpus.tasks.iter().enumerate().collect();
    arguments.jobs.run(
        &tasks,
        |(_, task)| arguments.search(task),
        |&(place, task), result| {
            match result.unwrap_or_else(|crash| Err((crash.to_string(), Exit::Unexpected))) {
                Ok(Found { finding, drawing, is_answer }) => {
                    if is_text {
                        let gap = if results.is_empty() { "" } else { "\n" };
                        output::print_styled(&format!("{gap}{}", finding.text(Colors::Ansi)))?;
                    }
                    drawing.into_iter().try_for_each(|drawing| output::write_file(&paths[place], drawing))?;
                    exit = exit.max(if is_answer { Exit::Success } else { Exit::Unexpected });
                    results.push(finding);
                }
                Err((message, status)) => {
                    let fault = task.fault(message);
                    output::complain(&fault);
                    errors.push(fault);
                    exit = exit.max(status);
                }
            }
            Ok(())
        },
    )?;
    if !is_text {
        output::print(Finding::json(&results, &errors))?;
    }
    Ok(if interrupt::requested() { Exit::Interrupted } else { exit })
}
