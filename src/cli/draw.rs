//! `wugeo draw`: the figure alone.

use std::path::PathBuf;

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::limits::Limits;
use super::load::{Reading, Task};
use super::{destination, interrupt, output};

const EXAMPLES: &str = "\
Examples:
  wugeo draw simson.geo -o simson.svg           one figure
  wugeo draw theorems -o figures/               a file for each theorem
  wugeo draw book.geo --theorem ceva            one of many, to standard output";

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// The SVG file, or a folder; several theorems get their names added to the file's
    #[arg(short, long, value_name = "OUT.svg", default_value = "-")]
    output: PathBuf,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    jobs: Jobs,
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    let corpus = arguments.reading.load(&arguments.paths, arguments.jobs)?;
    let mut exit = corpus.errors.show();
    if corpus.tasks.is_empty() {
        return Ok(exit);
    }
    let drawings: Vec<_> =
        corpus.tasks.iter().zip(destination::paths(&arguments.output, "svg", &corpus.names())?).collect();
    let draw = |(task, _): &(&Task, PathBuf)| {
        task.theorem.draw(None, &arguments.limits.options()).map_err(|error| error.to_string())
    };
    arguments.jobs.run(&drawings, draw, |(task, path), result| {
        match result.unwrap_or_else(|crash| Err(crash.to_string())) {
            Ok(figure) => output::write_file(path, figure)?,
            Err(message) => {
                output::complain(task.fault(message));
                exit = exit.max(Exit::Unexpected);
            }
        }
        Ok(())
    })?;
    Ok(if interrupt::requested() { Exit::Interrupted } else { exit })
}
