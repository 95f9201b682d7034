//! What a theorem says: its objects, their kinds, and the built-ins they are made with.

pub mod builtins;
mod call_error;
mod condition;
mod condition_text;
mod connectives;
mod constants;
mod construction;
mod id;
mod incidence;
mod kind;
pub mod plane;
mod polygon;
pub mod source;
mod theorem;
pub mod wording;
pub mod words;

pub use call_error::CallError;
pub use condition::{Condition, Contact, Count, Foci};
pub use condition_text::ends_of;
pub use construction::{Construction, Definition, Object};
pub use id::{ObjectId, PointId};
pub use kind::{Kind, Wanted};
pub use polygon::{Polygon, Shape};
pub use theorem::{Act, Sentence, Theorem, Verdict};

#[cfg(test)]
mod tests;
