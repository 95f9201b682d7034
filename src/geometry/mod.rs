//! What a theorem says: its objects, their kinds, and the built-ins they are made with.

pub mod builtins;
mod condition;
mod constants;
mod construction;
mod kind;
pub mod plane;
pub mod source;
mod theorem;
pub mod words;

pub use condition::{Condition, ends_of};
pub use construction::{CallError, Construction, Definition, Object, ObjectId, PointId};
pub use kind::{Kind, Wanted};
pub use theorem::{Act, Sentence, Theorem, Verdict};

#[cfg(test)]
mod tests;
