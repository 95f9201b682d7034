//! How a command ends.

use std::process::ExitCode;

use wugeo::{AlgebraError, Fault, Stop};

/// An exit status. When several apply, the greatest is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Success = 0,
    /// The input was read, but an answer is missing or is not the expected one.
    Unexpected = 1,
    /// A wrong call, unreadable input or unwritable output.
    Unusable = 2,
    /// This and the next are what a shell reports for the signal.
    Interrupted = 130,
    ClosedPipe = 141,
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        ExitCode::from(exit as u8)
    }
}

/// What ends a command early.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// The arguments ask for something that cannot be done.
    #[error("{0}")]
    Usage(String),
    #[error("{0}")]
    Input(#[from] Fault),
    #[error("cannot write {target}: {reason}")]
    Output { target: String, reason: String },
    #[error("{0}")]
    Stopped(#[from] Stop),
    #[error("the output was closed")]
    ClosedPipe,
}

impl From<AlgebraError> for Failure {
    fn from(error: AlgebraError) -> Self {
        match error {
            AlgebraError::Stopped(stop) => Failure::Stopped(stop),
            other => Failure::Usage(other.to_string()),
        }
    }
}

impl Failure {
    pub fn exit(&self) -> Exit {
        match self {
            Failure::Usage(_) | Failure::Input(_) | Failure::Output { .. } => Exit::Unusable,
            Failure::Stopped(Stop::Interrupted) => Exit::Interrupted,
            Failure::Stopped(_) => Exit::Unexpected,
            Failure::ClosedPipe => Exit::ClosedPipe,
        }
    }
}

/// The system's words for an error, without its number.
pub fn reason(error: &std::io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}
