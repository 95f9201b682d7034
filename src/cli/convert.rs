//! `wugeo convert`: another prover's problems as `.geo`, and theorems as SMT-LIB.

use std::path::PathBuf;

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::limits::Limits;
use super::load::{Errors, Reading, Task, default_name, no_theorem};
use super::{interrupt, output};
use crate::import;
use crate::prove::{self, Outcome, Request};
use crate::report::Fault;
use crate::smtlib::{self, Sought, Unwritable, comment};

const EXAMPLES: &str = "\
Examples:
  wugeo convert problems.txt -o problems.geo    AlphaGeometry's problems
  wugeo convert problems.txt --theorem p7       one of them
  wugeo convert --from gclc - < ceva.gcl        from standard input
  wugeo convert --to smtlib a.geo -o a.smt2     for `z3 a.smt2`, where `unsat` confirms a proof";

/// Enough that the budget looks at the clock before each script.
const WORK_OF_A_SCRIPT: u64 = 1_000_000;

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

fn to_geo(Arguments { paths, output, reading, .. }: &Arguments) -> Result<Exit, Failure> {
    let mut errors = Errors::default();
    let mut problems = Vec::new();
    for file in super::search::files(paths) {
        match file.and_then(|path| Ok((reading.decoding.read(&path)?, default_name(&path)))) {
            Ok((source, name)) => {
                let converted = import::convert(&source.text, reading.format(&source), &name);
                if converted.problems.is_empty() && converted.diagnostics.is_empty() {
                    errors.add(no_theorem(&source));
                }
                errors.add_diagnostics(&source, &converted.diagnostics);
                problems.extend(converted.problems);
            }
            Err(fault) => errors.add(fault),
        }
    }
    reading.select(&mut problems, |problem| &problem.name, paths, &mut errors);
    let exit = errors.show();
    if !problems.is_empty() {
        let texts: Vec<_> = problems.iter().map(|problem| problem.geo.trim_end()).collect();
        output::write_file(output, texts.join("\n\n") + "\n")?;
    }
    Ok(exit)
}

fn to_smtlib(Arguments { paths, output, reading, limits, jobs, .. }: &Arguments) -> Result<Exit, Failure> {
    let corpus = reading.load(paths, *jobs)?;
    let (mut exit, mut texts) = (corpus.errors.show(), Vec::new());
    jobs.run(
        &corpus.tasks,
        |task| scripts(task, limits),
        |task, result| {
            let written =
                result.unwrap_or_else(|crash| Scripts { texts: Vec::new(), faults: vec![crash.to_string()] });
            for fault in written.faults {
                output::complain(Fault::in_theorem(&task.file, &task.entry, fault));
                exit = exit.max(Exit::Unexpected);
            }
            texts.extend(written.texts);
            Ok(())
        },
    )?;
    if interrupt::requested() {
        return Ok(Exit::Interrupted);
    }
    if !texts.is_empty() {
        output::write_file(output, texts.join("\n"))?;
    }
    Ok(exit)
}

/// What is written for the claims of a theorem, and what the user must be told of it.
#[derive(Default)]
struct Scripts {
    texts: Vec<String>,
    faults: Vec<String>,
}

fn scripts(task: &Task, limits: &Limits) -> Scripts {
    let outcome = prove::prove(&task.entry.theorem, Request::default(), &limits.budget());
    // Like a figure, the scripts have a budget of their own.
    let (budget, mut scripts) = (limits.budget(), Scripts::default());
    for (place, (sentence, _)) in task.entry.theorem.claims().enumerate() {
        if let Err(stop) = budget.spend(WORK_OF_A_SCRIPT) {
            scripts
                .faults
                .push(format!("`{}` and the claims after it are not written: {stop}", sentence.text));
            break;
        }
        let verdict = outcome.claims.get(place).map_or(outcome.verdict, |claim| claim.verdict);
        let heading =
            comment(&format!("theorem {}, line {}: {}", task.entry.name, sentence.line, sentence.text))
                + &comment(&format!("wugeo's verdict: {verdict}"));
        let (faults, body) = match script(task, &outcome, place) {
            Ok((body, left_out)) => {
                let warning = |condition| {
                    format!(
                        "`{}` is written without the condition that {condition}, which has no claim, so `sat` \
                         does not contradict its proof",
                        sentence.text
                    )
                };
                (left_out.into_iter().map(warning).collect(), body + "(reset)\n")
            }
            Err(error) => (vec![format!("`{}` is not written: {error}", sentence.text)], String::new()),
        };
        let remarks: String = faults.iter().map(|fault| comment(fault)).collect();
        scripts.texts.push(heading + &remarks + &body);
        scripts.faults.extend(faults);
    }
    scripts
}

/// The script of one claim, and the conditions that it lacks.
fn script(task: &Task, outcome: &Outcome, claim: usize) -> Result<(String, Vec<String>), Unwritable> {
    let reading = smtlib::Reading::with_conditions(&task.entry, outcome, claim)?;
    Ok((smtlib::write(&reading, Sought::Counterexample(claim))?, reading.left_out))
}
