//! The parts that a page is made of.

use super::text::Text;

pub enum Block {
    Heading(String),
    Paragraph(Text),
    List(Vec<Text>),
    Table {
        headings: Vec<&'static str>,
        rows: Vec<Vec<Cell>>,
    },
    /// Lines of a proof: a label and a formula, both mathematics, and a remark.
    Working(Vec<(String, String, Text)>),
}

pub enum Cell {
    Text(Text),
    Math(String),
    /// Text of the `.geo` language.
    Code(String),
    /// One below the other.
    Lines(Vec<Cell>),
    /// A verdict, or the status of a case.
    Badge(&'static str),
}
