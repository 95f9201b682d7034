//! The sections and rows of a proof.

use crate::notation::Math;

/// A part of a proof: "Coordinates", "Hypotheses", "Characteristic set", …
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    /// Its heading.
    pub title: String,
    /// A sentence or two on what it shows; may be empty.
    pub introduction: String,
    /// Its lines.
    pub rows: Vec<Row>,
}

/// A line of a proof. Any part may be empty.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Row {
    /// The name of what is shown: `h1`, `A`.
    pub label: String,
    /// Polynomials written with `*` and `^` over names such as `u1` and `x12`, perhaps with `/`, `=`, `≠`, `>`,
    /// commas and brackets. A huge one ends in `…` and the remark gives its size.
    pub math: String,
    /// Plain text: the source line it comes from, or what it means.
    pub remark: String,
    /// What `math` is the text of.
    pub(crate) formula: Math,
}
