//! `wugeo algebra`: the algebra alone, on a `.sys` file.
//!
//! A subcommand is a module whose `run` passes [`Input::answer`] a function from the system to an [`Answer`].

mod cgb;
mod cgs;
mod charset;
mod cover;
mod eliminate;
mod groebner;
mod parametric;
mod table;
mod write;

use std::path::PathBuf;

use serde::Serialize;
use serde_json::json;

use super::exit::{Exit, Failure};
use super::input::Decoding;
use super::limits::Limits;
use super::load::Errors;
use super::output::{self, Format};
use crate::algebra::groebner::Modulus;
use crate::budget::Budget;
use crate::diagnostic::Diagnostic;
use crate::report::Fault;
use crate::report::json::pretty;
use crate::syntax::system::{self, System};

const FORMAT: &str = "\
A system, as in curves.sys:
  parameters a, b      # optional
  variables x, y       # greatest first
  order lex            # or grevlex, grlex, or blocks: lex(x), grevlex(y)
  assume a != 0        # optional, on parameters; also =
  a*x^2 + b*y          # one polynomial or equation a line
  x*y = 1";

#[derive(clap::Args, Debug)]
#[command(after_help = FORMAT)]
pub struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand, Debug)]
enum Command {
    /// The reduced Gröbner basis
    Groebner(groebner::Arguments),
    /// Wu's characteristic set
    Charset(charset::Arguments),
    /// A comprehensive Gröbner system: the reduced basis for all values of the parameters, in segments
    Cgs(cgs::Arguments),
    /// The canonical comprehensive system, with its parameter values described by prime ideals
    Cover(Input),
    /// Members of the ideal that are a Gröbner basis for all values of the parameters
    Cgb(Input),
    /// The values of the parameters for which there is a complex solution
    Eliminate(Input),
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    match &arguments.command {
        Command::Groebner(arguments) => groebner::run(arguments),
        Command::Charset(arguments) => charset::run(arguments),
        Command::Cgs(arguments) => cgs::run(arguments),
        Command::Cover(input) => cover::run(input),
        Command::Cgb(input) => cgb::run(input),
        Command::Eliminate(input) => eliminate::run(input),
    }
}

/// What every subcommand takes.
#[derive(clap::Args, Debug)]
struct Input {
    /// A `.sys` file; `-` is standard input
    #[arg(value_name = "FILE")]
    path: PathBuf,
    /// Form of the output
    #[arg(long, value_name = "FORMAT", default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    decoding: Decoding,
    #[command(flatten)]
    limits: Limits,
}

/// A result. Its fields are those of the JSON document, and it displays as the text.
trait Answer: Serialize + std::fmt::Display {}

impl<T: Serialize + std::fmt::Display> Answer for T {}

#[derive(Serialize)]
struct Document<T> {
    version: u32,
    #[serde(flatten)]
    fields: T,
}

impl Input {
    /// Reads the system, solves it over the rationals, and prints the answer.
    fn answer<A: Answer>(
        &self,
        solve: impl FnOnce(System, &Budget) -> Result<A, Failure>,
    ) -> Result<Exit, Failure> {
        self.answer_modulo(None, |system, budget| match system.modulus {
            Some(_) => Err(Failure::Usage("only `wugeo algebra groebner` takes a `modulus` line".to_owned())),
            None => solve(system, budget),
        })
    }

    /// The same for a subcommand that also works over prime fields.
    fn answer_modulo<A: Answer>(
        &self,
        modulus: Option<Modulus>,
        solve: impl FnOnce(System, &Budget) -> Result<A, Failure>,
    ) -> Result<Exit, Failure> {
        match self.read(modulus) {
            Ok(system) => {
                let answer = solve(system, &self.limits.budget())?;
                output::print(if self.format == Format::Json {
                    document(answer)
                } else {
                    answer.to_string()
                })?;
                Ok(Exit::Success)
            }
            Err(errors) => {
                if self.format == Format::Json {
                    output::print(document(
                        json!({"errors": errors.faults.iter().map(error).collect::<Vec<_>>()}),
                    ))?;
                }
                Ok(errors.show())
            }
        }
    }

    fn read(&self, modulus: Option<Modulus>) -> Result<System, Errors> {
        let mut errors = Errors::default();
        match self.decoding.read(&self.path) {
            Err(fault) => errors.add(fault),
            Ok(source) => match system::parse_modulo(&source.text, modulus) {
                Ok(system) => return Ok(system),
                Err(error) => {
                    let diagnostic = Diagnostic::new(error.span.clone(), error.to_string());
                    errors.add_diagnostics(
                        &source,
                        &[diagnostic.with_hints(error.problem.hint().map(String::from))],
                    );
                }
            },
        }
        Err(errors)
    }
}

fn document(fields: impl Serialize) -> String {
    pretty(&Document { version: 1, fields })
}

fn error(fault: &Fault) -> serde_json::Value {
    let (line, column) = fault.place.unzip();
    json!({"file": fault.file, "line": line, "column": column, "message": fault.message})
}
