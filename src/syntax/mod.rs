//! Text to trees with spans. A parser returns what it could read, and its mistakes.

mod combinators;
mod expression;
mod lexer;
pub mod polygon;
mod slips;
pub mod spelling;
mod statement;
pub mod system;
pub mod tree;

pub use slips::DECIMAL_POINT;
pub use statement::statements;

/// The deepest nesting of brackets, signs and exponents, which bounds every recursion over a tree.
const MAX_DEPTH: usize = 100;
/// The most operands of one sum, product or chain of comparisons.
const MAX_TERMS: usize = 2_000;
/// The most tokens of one statement.
const MAX_TOKENS: usize = 100_000;
const MAX_NAME_LENGTH: usize = 100;

/// The words that start a statement.
fn keywords() -> impl Iterator<Item = &'static str> {
    tree::Sort::ALL
        .into_iter()
        .map(tree::Sort::keyword)
        .chain(polygon::PHRASES.iter().map(polygon::Phrase::first_word))
        .chain(["theorem", "assume", "prove", "expect", "hint", "define", "use"])
}
