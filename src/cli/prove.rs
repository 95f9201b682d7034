//! `wugeo prove`: each theorem's verdict with its evidence.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use wugeo::{Certificate, Colors, Fault, Options, Record};

use super::exit::{Exit, Failure};
use super::input::name_of;
use super::judge::{Judge, Judging};
use super::load::Task;
use super::output::DOUBTFUL;
use super::{crash, destination, output, watch};

const EXAMPLES: &str = "\
Examples:
  wugeo prove simson.geo                        the verdict and its conditions
  wugeo prove simson.geo --steps                with the proof
  wugeo prove simson.geo --svg simson.svg       with the figure
  wugeo prove simson.geo --certificate s.json   with a certificate for `wugeo verify`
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
    /// Write the certificates of all proved, partial and refuted theorems to this file, for `wugeo verify`
    #[arg(long, value_name = "OUT")]
    certificate: Option<PathBuf>,
    /// Prove again whenever a file changes, until Ctrl-C
    #[arg(short, long)]
    watch: bool,
    #[command(flatten)]
    judging: Judging,
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    if arguments.watch {
        watch::repeat(&arguments.paths, |used| once(arguments, used))
    } else {
        once(arguments, &mut |_| ())
    }
}

/// `used` is told the paths of the `use` lines, as soon as they are read.
fn once(arguments: &Arguments, used: &mut dyn FnMut(&[PathBuf])) -> Result<Exit, Failure> {
    let start = Instant::now();
    let judging = &arguments.judging;
    let corpus = judging.reading.load(&arguments.paths, judging.jobs)?;
    used(&corpus.used);
    let figures = paths_for(arguments.svg.as_deref(), "svg", &corpus.names())?;
    let out = paths_for(arguments.certificate.as_deref(), "json", &["certificates"])?;
    let prove = Prove { arguments, figures, certificates: Mutex::default() };
    let exit = judging.run(&corpus, &prove, start)?;
    let certificates = prove.certificates.into_inner().unwrap_or_else(PoisonError::into_inner);
    match out.first() {
        Some(path) if certificates.is_empty() => {
            output::complain(format!("{} is not written: there is no certificate", path.display()));
            Ok(exit.max(Exit::Unexpected))
        }
        Some(path) => {
            let text =
                Certificate::write(&certificates).map_err(|error| Fault::in_file(&name_of(path), error));
            Ok(exit.max(save(path, text)))
        }
        None => Ok(exit),
    }
}

/// A path for each name, or none if the option was not given.
fn paths_for(out: Option<&Path>, extension: &str, names: &[&str]) -> Result<Vec<PathBuf>, Failure> {
    match out {
        Some(out) if out == Path::new("-") => Err(Failure::Usage(format!(
            "the verdicts take standard output: name a .{extension} file or a folder"
        ))),
        Some(out) => destination::paths(out, extension, names),
        None => Ok(Vec::new()),
    }
}

struct Prove<'a> {
    arguments: &'a Arguments,
    figures: Vec<PathBuf>,
    certificates: Mutex<Vec<Certificate>>,
}

impl Prove<'_> {
    /// With a net for panics of its own: a figure or a certificate that fails must not cost the verdict.
    fn make<T>(&self, task: &Task, work: impl FnOnce(&Options) -> Result<T, String>) -> Result<T, Fault> {
        let options = self.arguments.judging.proving.limits.options();
        crash::catch(|| work(&options)).map_err(|crash| task.fault(crash))?.map_err(|error| task.fault(error))
    }
}

impl Judge for Prove<'_> {
    const ALWAYS_SUMS_UP: bool = false;
    type Extra = (Option<Result<String, Fault>>, Result<Option<Certificate>, Fault>);

    fn decide<'a>(&self, task: &'a Task) -> (Record<'a>, Self::Extra) {
        let (proving, theorem) = (self.arguments.judging.proving, &task.theorem);
        let record = proving.decide(task, proving.limits.options().steps(self.arguments.steps));
        let figure = self.arguments.svg.is_some().then(|| {
            self.make(task, |options| {
                theorem.draw(record.outcome(), options).map_err(|error| error.to_string())
            })
        });
        let certificate = match record.outcome().filter(|_| self.arguments.certificate.is_some()) {
            Some(outcome) => self.make(task, |options| {
                theorem.certify(outcome, options).map_err(|error| format!("no certificate: {error}"))
            }),
            None => Ok(None),
        };
        (record, (figure, certificate))
    }

    fn text(&self, record: &Record, is_first: bool) -> String {
        format!("{}{}", if is_first { "" } else { "\n" }, record.text(Colors::Ansi))
    }

    fn keep(&self, index: usize, (figure, certificate): Self::Extra) -> Exit {
        let exit = figure.map_or(Exit::Success, |figure| save(&self.figures[index], figure));
        match certificate {
            Ok(None) => {}
            Ok(Some(certificate)) => {
                for caveat in certificate.caveats() {
                    let name = certificate.name();
                    output::tell(&format!(
                        "{DOUBTFUL}warning:{DOUBTFUL:#} the certificate of {name} {caveat}\n"
                    ));
                }
                self.certificates.lock().unwrap_or_else(PoisonError::into_inner).push(certificate);
            }
            Err(fault) => {
                output::complain(fault);
                return exit.max(Exit::Unexpected);
            }
        }
        exit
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
