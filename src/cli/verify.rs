//! `wugeo verify`: checking certificates.

use std::path::PathBuf;

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::input::Decoding;
use super::limits::Limits;
use super::{interrupt, output};
use crate::certificate::format::{Certificate, Claimed};
use crate::certificate::{self, Rejection, Report};
use crate::geometry::Verdict;
use crate::report::Fault;
use crate::report::style::{BAD, DOUBTFUL, GOOD, STRONG, counted, paint};

/// The most megabytes that a file of certificates may have.
const LARGEST_FILE: u64 = 256;

/// The characters of a message after which it is cut.
const LONGEST_MESSAGE: usize = 600;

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
            certificate::read(&source.text)
                .map_err(|error| Fault::in_file(&source.name, shortened(&error.to_string())))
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
    let verify = |certificate: &Certificate| certificate::verify(certificate, &arguments.limits.budget());
    arguments.jobs.run(&certificates, verify, |certificate, result| {
        let text = match result {
            Ok(Ok(report)) => {
                accepted += usize::from(report.trusted.is_empty() || arguments.allow_trusted);
                acceptance(certificate, &report, arguments.quiet)
            }
            Ok(Err(Rejection::Stopped(stop))) => format!("{}: {stop}\n", paint(DOUBTFUL, "not checked")),
            Ok(Err(rejection)) => {
                format!("{}: {}\n", paint(BAD, "rejected"), shortened(&rejection.to_string()))
            }
            Err(crash) => format!("{}: {crash}\n", paint(DOUBTFUL, "not checked")),
        };
        output::print_styled(&format!("{}: {text}", paint(STRONG, printable(&certificate.name))))
    })?;
    if certificates.len() > 1 {
        output::print(format!("\n{accepted} of {} accepted\n", counted(certificates.len(), "certificate")))?;
    }
    Ok(exit.max(match accepted == certificates.len() {
        _ if interrupt::requested() => Exit::Interrupted,
        true => Exit::Success,
        false => Exit::Unexpected,
    }))
}

/// A certificate's text must not be able to draw on the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

/// A message may quote any amount of a certificate. Its end says where.
fn shortened(message: &str) -> String {
    let Some((cut, _)) = message.char_indices().nth(LONGEST_MESSAGE) else { return printable(message) };
    let end = message[cut..].char_indices().rev().nth(200).map_or(0, |(start, _)| start);
    printable(&format!("{}…{}", &message[..cut], &message[cut + end..]))
}

fn acceptance(certificate: &Certificate, report: &Report, quiet: bool) -> String {
    let verdict = match certificate.verdict {
        Claimed::Proved => Verdict::Proved,
        Claimed::Partial => Verdict::Partial,
        Claimed::Refuted => Verdict::Refuted,
    };
    let standing = if report.trusted.is_empty() {
        paint(GOOD, "verified")
    } else {
        paint(DOUBTFUL, "checked only in part")
    };
    let provided = match certificate.conditions.len() {
        0 => String::new(),
        count => format!(", under {}", counted(count, "condition")),
    };
    let mut text =
        format!("{standing}: {verdict}{provided}\n{}", section("Trusted, not checked", &report.trusted));
    if quiet {
        return text;
    }
    text += &section("Theorem", &report.sentences);
    text += &section("Conditions", &certificate.conditions);
    if let Report { frame: Some(frame), holding, failing, empty, .. } = report {
        let cases = format!(
            "cases: {holding} in which the claims hold, {failing} in which they do not, {empty} shown empty"
        );
        text += &section("Proof", &[frame.clone(), cases]);
    }
    if let Some(sight) = &report.counterexample {
        let points =
            sight.points.iter().map(|(name, [x, y])| format!("{name} ≈ ({:.6}, {:.6})", x + 0.0, y + 0.0));
        let claims = sight.refuted.iter().map(|claim| format!("false here: {claim}"));
        text += &section("Counterexample", &points.chain(claims).collect::<Vec<_>>());
    }
    text
}

fn section(title: &str, lines: &[String]) -> String {
    let heading = lines.first().map(|_| format!("  {title}:\n"));
    heading.into_iter().chain(lines.iter().map(|line| format!("    {}\n", printable(line)))).collect()
}
