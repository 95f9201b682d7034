//! An exact prover for plane geometry.

mod algebra;
mod budget;
mod cli;
mod diagnostic;
mod figure;
mod geometry;
mod import;
mod poly;
mod prove;
mod random;
mod report;
mod resolve;
mod syntax;
mod translate;
