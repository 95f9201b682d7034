//! Real figures: sampling, verifying, and choosing a handsome one.

pub mod drawing;
mod evaluation;
mod exact;
mod places;
mod residues;
mod sample;
mod sampler;
mod snapshot;

pub use evaluation::{Figure, Miss};
pub use exact::Exact;
pub use residues::refute_by_residues;
pub use sample::Style;
pub use sampler::Sampler;
pub use snapshot::{Place, Snapshot};
