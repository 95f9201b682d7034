//! The command line: arguments, files, threads and the exit status.
//!
//! A command is a module with `Arguments` and `run`. It reads theorems with [`load`] and other text with
//! [`input`], takes its options from [`limits`], spreads work with [`batch`] and writes with [`output`].

mod algebra;
mod batch;
mod check;
mod convert;
mod crash;
mod decode;
mod destination;
mod discover;
mod draw;
mod exit;
mod input;
mod interrupt;
mod judge;
mod limits;
mod load;
mod manual;
mod methods;
mod output;
mod prove;
mod quote;
mod report;
mod search;
mod used;
mod verify;
mod watch;

use std::process::ExitCode;

use clap::Parser;

use exit::{Exit, Failure};

const AFTER_HELP: &str = "\
Examples:
  wugeo prove simson.geo --svg simson.svg       prove a theorem and draw it
  wugeo check theorems                          check every theorem in a folder
  wugeo help prove                              the options of a command

A theorem, as in simson.geo:
  triangle A, B, C
  point P on circumcircle(A, B, C)
  prove collinear(foot(P, BC), foot(P, CA), foot(P, AB))

Exit status:
  0  every verdict is the expected one
  1  some verdict is not
  2  a wrong call, unreadable input or unwritable output";

/// An exact prover for plane geometry
#[derive(Parser, Debug)]
#[command(name = "wugeo", version, after_help = AFTER_HELP, max_term_width = 110, args_override_self = true)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// When to use colours; `auto` means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 900)]
    color: clap::ColorChoice,
}

#[derive(clap::Subcommand, Debug)]
enum Command {
    /// Give the verdict, conditions and cases of each theorem
    Prove(prove::Arguments),
    /// Check many theorems against their expected verdicts, a line each
    Check(check::Arguments),
    /// Draw the figure of a theorem as SVG, without proving it
    Draw(draw::Arguments),
    /// Write a page for each theorem, with its figure and proof, and an index
    Report(report::Arguments),
    /// Find the hypothesis that makes a false claim true, or the locus of a point
    Discover(discover::Arguments),
    /// Check the certificates that `prove --certificate` wrote
    Verify(verify::Arguments),
    /// Rewrite another prover's problems as .geo, or theorems as SMT-LIB
    Convert(convert::Arguments),
    /// Gröbner bases and the other algebra alone, on a `.sys` file
    Algebra(algebra::Arguments),
    /// Print a completion script for a shell
    Completions(manual::Completions),
    /// Print or install the manual pages
    #[command(alias = "man")]
    Manual(manual::Manual),
}

impl Command {
    fn run(&self) -> Result<Exit, Failure> {
        match self {
            Command::Prove(arguments) => prove::run(arguments),
            Command::Check(arguments) => check::run(arguments),
            Command::Draw(arguments) => draw::run(arguments),
            Command::Report(arguments) => report::run(arguments),
            Command::Discover(arguments) => discover::run(arguments),
            Command::Verify(arguments) => verify::run(arguments),
            Command::Convert(arguments) => convert::run(arguments),
            Command::Algebra(arguments) => algebra::run(arguments),
            Command::Completions(arguments) => manual::completions(arguments),
            Command::Manual(arguments) => manual::manual(arguments),
        }
    }
}

/// Runs the program. `held_by_thread` gives the bytes that the calling thread has allocated and not freed.
pub fn run_command_line(held_by_thread: fn() -> isize) -> ExitCode {
    let cli = Cli::parse();
    match cli.color {
        clap::ColorChoice::Auto => {}
        clap::ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
        clap::ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
    }
    limits::measure_memory_with(held_by_thread);
    crash::capture_messages();
    let run = || finish(crash::catch(|| cli.command.run()));
    let exit = std::thread::scope(|scope| match batch::thread_with_big_stack().spawn_scoped(scope, run) {
        Ok(thread) => thread.join().unwrap_or(Exit::Unexpected),
        Err(_) => run(),
    });
    exit.into()
}

fn finish(result: Result<Result<Exit, Failure>, crash::Crash>) -> Exit {
    match result {
        Ok(Ok(exit)) => exit,
        Ok(Err(Failure::ClosedPipe)) => Exit::ClosedPipe,
        Ok(Err(failure)) => {
            output::complain(&failure);
            failure.exit()
        }
        Err(crash) => {
            output::complain(crash);
            Exit::Unexpected
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_arguments_are_consistent() {
        <super::Cli as clap::CommandFactory>::command().debug_assert();
    }
}
