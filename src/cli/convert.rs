//! `wugeo convert`: another prover's problems as `.geo`, and theorems as SMT-LIB.

use std::path::PathBuf;

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::limits::Limits;
use super::load::{Reading, Task};
use super::{interrupt, output};

const EXAMPLES: &str = "\
Examples:
  wugeo convert problems.txt -o problems.geo    AlphaGeometry's problems
  wugeo convert problems.txt --theorem p7       one of them
  wugeo convert --from gclc - < ceva.gcl        from standard input
  wugeo convert --to smtlib a.geo -o a.smt2     for `z3 a.smt2`, where `unsat` confirms a proof";

#[derive(clap::ValueEnum, Clone, Copy, Debug)]
enum Target {
    /// The language of wugeo
    Geo,
    /// For each claim, the hypotheses, the conditions of its proof and its negation, over the reals
    #[value(alias = "smt2", alias = "smt")]
    Smtlib,
}

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Theorems, or problems for AlphaGeometry, Newclid or GCLC; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// Where to write them [default: standard output]
    #[arg(short, long, value_name = "OUT", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    /// Language of the output
    #[arg(long, value_name = "LANGUAGE", default_value = "geo", ignore_case = true)]
    to: Target,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    jobs: Jobs,
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    let Arguments { paths, output, .. } = arguments;
    if let Ok(existing) = output.canonicalize()
        && super::search::files(paths)
            .iter()
            .flatten()
            .any(|path| path.canonicalize().is_ok_and(|path| path == existing))
    {
        return Err(Failure::Usage(format!("{} is the input, and is not overwritten", output.display())));
    }
    match arguments.to {
        Target::Geo => to_geo(arguments),
        Target::Smtlib => to_smtlib(arguments),
    }
}

fn to_geo(Arguments { paths, output, reading, jobs, .. }: &Arguments) -> Result<Exit, Failure> {
    let corpus = reading.load(paths, *jobs)?;
    let exit = corpus.errors.show();
    if !corpus.tasks.is_empty() {
        let texts: Vec<_> = corpus.tasks.iter().map(|task| task.theorem.source().trim_end()).collect();
        output::write_file(output, texts.join("\n\n") + "\n")?;
    }
    Ok(exit)
}

fn to_smtlib(Arguments { paths, output, reading, limits, jobs, .. }: &Arguments) -> Result<Exit, Failure> {
    let corpus = reading.load(paths, *jobs)?;
    let (mut exit, mut texts) = (corpus.errors.show(), Vec::new());
    let write = |Task { theorem, .. }: &Task| {
        let options = limits.options();
        theorem.smtlib(&theorem.prove(&options), &options)
    };
    jobs.run(&corpus.tasks, write, |task, result| {
        let (scripts, faults) = match result {
            Ok(written) => (written.scripts, written.omissions),
            Err(crash) => (Vec::new(), vec![crash.to_string()]),
        };
        for fault in faults {
            output::complain(task.fault(fault));
            exit = exit.max(Exit::Unexpected);
        }
        texts.extend(scripts);
        Ok(())
    })?;
    if interrupt::requested() {
        return Ok(Exit::Interrupted);
    }
    if !texts.is_empty() {
        output::write_file(output, texts.join("\n"))?;
    }
    Ok(exit)
}
