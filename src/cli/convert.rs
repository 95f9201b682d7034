//! `wugeo convert`: another prover's problems as `.geo`.

use std::path::PathBuf;

use super::exit::{Exit, Failure};
use super::load::{Errors, Reading, default_name, no_theorem};
use super::output;
use crate::import;

const EXAMPLES: &str = "\
Examples:
  wugeo convert problems.txt -o problems.geo    AlphaGeometry's problems
  wugeo convert problems.txt --theorem p7       one of them
  wugeo convert --from gclc - < ceva.gcl        from standard input";

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Problems for AlphaGeometry, Newclid or GCLC; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    /// Where to write them [default: standard output]
    #[arg(short, long, value_name = "OUT", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(Arguments { paths, output, reading }: &Arguments) -> Result<Exit, Failure> {
    if let Ok(existing) = output.canonicalize()
        && paths.iter().any(|path| path.canonicalize().is_ok_and(|path| path == existing))
    {
        return Err(Failure::Usage(format!("{} is the input, and is not overwritten", output.display())));
    }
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
