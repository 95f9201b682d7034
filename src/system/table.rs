//! A table whose cells hold several entries, each on lines of its own.

use crate::report::style;

/// An entry longer than this continues on the next line, if it has a place to break.
const WIDEST: usize = 48;

const INDENT: &str = "    ";

/// The entries of each column.
pub type Row = Vec<Vec<String>>;

pub fn table(titles: &[&str], rows: impl Iterator<Item = Row>) -> String {
    let head: Row = titles.iter().map(|&title| vec![title.to_owned()]).collect();
    let lines_of = |cell: &Vec<String>| cell.iter().flat_map(|entry| wrapped(entry)).collect();
    let rows: Vec<Row> =
        [head].into_iter().chain(rows).map(|row| row.iter().map(lines_of).collect()).collect();
    let lines = |column: usize| rows.iter().flat_map(move |row| &row[column]).map(String::as_str);
    let widths: Vec<usize> =
        (0..titles.len()).map(|column| style::column_width(lines(column), usize::MAX)).collect();
    let rule = widths.iter().map(|&width| "-".repeat(width)).collect::<Vec<_>>().join("  ") + "\n";
    let write = |row: &Row| {
        let line = |index: usize| {
            let parts = row.iter().map(|cell| cell.get(index).map_or("", String::as_str));
            let padded: Vec<_> =
                parts.zip(&widths).map(|(part, &width)| style::padded(part, width)).collect();
            padded.join("  ").trim_end().to_owned() + "\n"
        };
        (0..row.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect::<String>()
    };
    rows.iter().map(write).collect::<Vec<_>>().join(&rule)
}

/// Breaks before a sign or a word, so that a line never ends with one.
fn wrapped(entry: &str) -> Vec<String> {
    let mut words = entry.split(' ').peekable();
    let parts = std::iter::from_fn(|| {
        let word = words.next()?;
        let leads = matches!(word, "+" | "-" | "=" | "!=" | "or" | "\\");
        Some([word].into_iter().chain(words.next_if(|_| leads)).collect::<Vec<_>>().join(" "))
    });
    style::wrapped(parts, WIDEST, INDENT)
}
