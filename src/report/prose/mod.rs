//! What a report says, whatever its format.

mod abridge;
mod article;
mod block;
mod evidence;
mod notation;
mod statement;
mod summary;
mod text;

pub use article::{Article, Illustration};
pub use block::{Block, Cell};
pub use notation::Notation;
pub use statement::statement;
pub use summary::{Entry, Summary, counts, duration, tally};
pub use text::{Span, Text};

/// A file of a report, named within the report's folder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct File {
    /// With its extension, and without a folder.
    pub name: String,
    /// The whole of it.
    pub content: String,
}
