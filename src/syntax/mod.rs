//! syntax
pub mod system;
