//! The parts that a page is made of.

use super::text::Text;
use crate::notation::Math;

pub enum Block {
    Heading(String),
    Paragraph(Text),
    List(Vec<Text>),
    Table {
        headings: Vec<&'static str>,
        rows: Vec<Vec<Cell>>,
    },
    /// Lines of a proof: a label and a formula, both mathematics, and a remark.
    Working(Vec<(Math, Math, Text)>),
}

pub enum Cell {
    Text(Text),
    Math(Math),
    /// Text of the `.geo` language.
    Code(String),
    /// One below the other.
    Lines(Vec<Cell>),
    /// A verdict, or the status of a case.
    Badge(&'static str),
}
