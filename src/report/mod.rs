//! Outcomes as text, data and pictures. Nothing here knows how a proof is found, or touches a file.

pub mod diagnostics;
mod fault;
pub mod json;
pub mod junit;
mod record;
pub mod style;
pub mod summary;
pub mod text;

pub use fault::Fault;
pub use record::{Batch, Record, Run};
