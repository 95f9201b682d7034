//! `wugeo verify`: checking certificates.

use std::path::PathBuf;

use wugeo::{Assurance, Certificate, Colors, Fault};

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::input::Decoding;
use super::limits::Limits;
use super::output::DOUBTFUL;
use super::{interrupt, output};

/// The most megabytes that a file of certificates may have.
const LARGEST_FILE: u64 = 256;

const EXAMPLES: &str = "\
Examples:
  wugeo prove simson.geo --certificate simson.json
  wugeo verify simson.json                      check the verdict without the prover
  wugeo verify all.json --quiet                 a line for each theorem";

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files that `prove --certificate` wrote; `-` is standard input
    #[arg(required = true, value_name = "CERTIFICATE")]
    paths: Vec<PathBuf>,
    /// Leave out each theorem's statement, conditions and counterexample
    #[arg(short, long)]
    quiet: bool,
    /// Accept a certificate that takes some parts on the prover's word; they are still named
    #[arg(long)]
    allow_trusted: bool,
    #[command(flatten)]
    decoding: Decoding,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    jobs: Jobs,
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    let (mut exit, mut certificates) = (Exit::Success, Vec::new());
    for path in &arguments.paths {
        let read = arguments.decoding.read_up_to(path, LARGEST_FILE).and_then(|source| {
            Certificate::read(&source.text).map_err(|error| Fault::in_file(&source.name, error))
        });
        match read {
            Ok(found) => certificates.extend(found),
            Err(fault) => {
                output::complain(fault);
                exit = Exit::Unusable;
            }
        }
    }
    let mut accepted = 0;
    let verify = |certificate: &Certificate| certificate.verify(&arguments.limits.options());
    arguments.jobs.run(&certificates, verify, |certificate, result| {
        output::print_styled(&match result {
            Ok(found) => {
                let is_trusted = found.assurance == Assurance::CheckedInPart && arguments.allow_trusted;
                accepted += usize::from(found.assurance == Assurance::Verified || is_trusted);
                if arguments.quiet { found.summary(Colors::Ansi) } else { found.text(Colors::Ansi) }
            }
            Err(crash) => {
                format!("{}: {DOUBTFUL}not checked{DOUBTFUL:#}: {crash}\n", certificate.name().escape_debug())
            }
        })
    })?;
    if certificates.len() > 1 {
        output::print(format!("\n{accepted} of {} certificates accepted\n", certificates.len()))?;
    }
    Ok(exit.max(match accepted == certificates.len() {
        _ if interrupt::requested() => Exit::Interrupted,
        true => Exit::Success,
        false => Exit::Unexpected,
    }))
}
