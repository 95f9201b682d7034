//! Real figures: sampling, verifying, and choosing a handsome one.

mod snapshot;

pub use snapshot::{Place, Snapshot};
