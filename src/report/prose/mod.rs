//! What a report says, whatever its format.

mod abridge;
mod article;
mod evidence;
mod statement;
mod summary;
mod text;

pub use article::{Article, Block, Cell, Illustration};
pub use statement::statement;
pub use summary::{Entry, duration, tally};
pub use text::{Span, Text};

/// A file of a report, named within the report's folder.
pub struct File {
    pub name: String,
    pub content: String,
}
