//! `wugeo algebra`: the algebra alone, on a `.sys` file.

use std::path::PathBuf;

use serde::Serialize;
use serde_json::json;
use wugeo::{Fault, Modulus, Ordering, System};

use super::exit::{Exit, Failure};
use super::input::Decoding;
use super::limits::Limits;
use super::load::Errors;
use super::output::{self, Format};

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
    Groebner(Groebner),
    /// Wu's characteristic set
    Charset(Charset),
    /// A comprehensive Gröbner system: the reduced basis for all values of the parameters, in segments
    Cgs(Cgs),
    /// The canonical comprehensive system, with its parameter values described by prime ideals
    Cover(Input),
    /// Members of the ideal that are a Gröbner basis for all values of the parameters
    Cgb(Input),
    /// The values of the parameters for which there is a complex solution
    Eliminate(Input),
}

const GROEBNER_EXAMPLES: &str = "\
Examples:
  wugeo algebra groebner curves.sys                    in the order that the file gives
  wugeo algebra groebner curves.sys --order grevlex    in another order
  wugeo algebra groebner curves.sys --modulus 32003    over a prime field

With parameters the basis is the generic one, and comments say where it holds; `cgs` gives every case.";

#[derive(clap::Args, Debug)]
#[command(after_help = GROEBNER_EXAMPLES)]
struct Groebner {
    /// Monomial order: lex, grlex or grevlex [default: that of the file]
    #[arg(long, value_name = "ORDER")]
    order: Option<Ordering>,
    /// Compute modulo this prime, which is below 2^31 [default: as the file says]
    #[arg(long, value_name = "PRIME")]
    modulus: Option<Modulus>,
    #[command(flatten)]
    input: Input,
}

const CHARSET_EXAMPLES: &str = "\
Examples:
  wugeo algebra charset curves.sys                one ascending chain, and its initials
  wugeo algebra charset curves.sys --decompose    chains that together hold all zeros";

#[derive(clap::Args, Debug)]
#[command(after_help = CHARSET_EXAMPLES)]
struct Charset {
    /// Also give the chains for the zeros at which an initial vanishes, with every polynomial factored
    #[arg(long)]
    decompose: bool,
    #[command(flatten)]
    input: Input,
}

#[derive(clap::Args, Debug)]
struct Cgs {
    /// Stop refining parameter values once their solutions are known to have a dimension below this
    #[arg(long, value_name = "N", default_value_t = 0)]
    min_dimension: usize,
    #[command(flatten)]
    input: Input,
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

pub fn run(Arguments { command }: &Arguments) -> Result<Exit, Failure> {
    let (input, modulus) = match command {
        Command::Groebner(Groebner { input, modulus, .. }) => (input, *modulus),
        Command::Charset(Charset { input, .. }) | Command::Cgs(Cgs { input, .. }) => (input, None),
        Command::Cover(input) | Command::Cgb(input) | Command::Eliminate(input) => (input, None),
    };
    let is_json = input.format == Format::Json;
    let system = match input.read(modulus) {
        Ok(system) => system,
        Err(errors) => {
            if is_json {
                output::print(document(&errors.faults))?;
            }
            return Ok(errors.show());
        }
    };
    let options = &input.limits.options();
    let answer = match *command {
        Command::Groebner(Groebner { order: Some(order), .. }) => system.ordered(order).groebner(options),
        Command::Groebner(_) => system.groebner(options),
        Command::Charset(Charset { decompose: true, .. }) => system.decompose(options),
        Command::Charset(_) => system.charset(options),
        Command::Cgs(Cgs { min_dimension, .. }) => system.cgs(min_dimension, options),
        Command::Cover(_) => system.cover(options),
        Command::Cgb(_) => system.cgb(options),
        Command::Eliminate(_) => system.eliminate(options),
    }?;
    output::print(if is_json { answer.json() } else { answer.to_string() })?;
    Ok(Exit::Success)
}

impl Input {
    fn read(&self, modulus: Option<Modulus>) -> Result<System, Errors> {
        let mut errors = Errors::default();
        match self.decoding.read(&self.path) {
            Err(fault) => errors.add(fault),
            Ok(source) => {
                let text = &source.text;
                match modulus.map_or_else(|| System::parse(text), |prime| System::parse_modulo(text, prime)) {
                    Ok(system) => return Ok(system),
                    Err(mistake) => errors.add_mistakes(&source, &[mistake]),
                }
            }
        }
        Err(errors)
    }
}

/// The JSON document for a file that cannot be read.
fn document(faults: &[Fault]) -> String {
    #[derive(Serialize)]
    struct Document {
        version: u32,
        errors: Vec<serde_json::Value>,
    }
    let error = |fault: &Fault| {
        let (line, column) = fault.place.unzip();
        json!({"file": fault.file, "line": line, "column": column, "message": fault.message})
    };
    let document = Document { version: 1, errors: faults.iter().map(error).collect() };
    serde_json::to_string_pretty(&document).expect("every key is a string") + "\n"
}
