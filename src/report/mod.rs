//! Outcomes as text, data and pictures. Nothing here knows how a proof is found, or touches a file.

pub mod discovery;
mod evidence;
mod fault;
pub mod html;
pub mod json;
pub mod junit;
pub mod latex;
pub mod locus;
pub mod markdown;
mod math;
pub mod prose;
mod record;
mod scene;
mod sides;
pub mod style;
pub mod summary;
pub mod svg;
pub mod text;
pub mod verification;

pub use fault::Fault;
pub use record::{Batch, Record, Run};
