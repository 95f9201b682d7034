//! Shortens a long proof for paper and for GitHub, where it cannot be folded away or is too much to typeset.

use super::article::Proof;
use super::block::Block;
use super::text::Text;

/// A proof with more bytes of formulas than this, or some five pages, is abridged.
const LONG_PROOF: usize = 12_000;
/// The bytes kept of a formula, and the lines kept at each end of a section.
const KEPT_BYTES: usize = 130;
const KEPT_LINES: usize = 15;

const NOTICE: &str = "This proof is abridged. The report as a web page has more of it, and its certificate has every value in full.";

impl Proof {
    pub fn abridge(&mut self) {
        let size = |block: &Block| match block {
            Block::Working(rows) => rows.iter().map(|(_, formula, _)| formula.len()).sum(),
            _ => 0,
        };
        if self.blocks.iter().map(size).sum::<usize>() <= LONG_PROOF {
            return;
        }
        let sections = self.blocks.iter_mut().filter_map(|block| match block {
            Block::Working(rows) => Some(rows),
            _ => None,
        });
        for (place, rows) in sections.enumerate() {
            rows.iter_mut().for_each(|(_, formula, _)| cut(formula));
            // The first has the coordinates, without which no variable has a meaning.
            if let Some(count @ 2..) = rows.len().checked_sub(2 * KEPT_LINES).filter(|_| place > 0) {
                let gap = ("…".to_owned(), String::new(), Text::plain(format!("{count} more lines")));
                rows.splice(KEPT_LINES..KEPT_LINES + count, [gap]);
            }
        }
        self.blocks.insert(0, Block::Paragraph(Text::plain(NOTICE)));
    }
}

/// Keeps the first terms, and the comparison with zero at the end.
fn cut(formula: &mut String) {
    let is_sign = |place: &usize| [" + ", " - "].iter().any(|sign| formula[*place..].starts_with(sign));
    let Some(end) =
        formula.char_indices().map(|(place, _)| place).filter(|&place| place >= KEPT_BYTES).find(is_sign)
    else {
        return;
    };
    let relation = [" = 0", " ≠ 0", " > 0", " ≥ 0"].into_iter().find(|relation| formula.ends_with(relation));
    formula.replace_range(end.., &format!(" + …{}", relation.unwrap_or_default()));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_equation_keeps_its_start_and_its_end() {
        let mut long = format!("{} = 0", ["u1*x2"; 100].join(" - "));
        cut(&mut long);
        assert!(
            long.starts_with("u1*x2 - ") && long.ends_with("u1*x2 + … = 0") && long.len() < 160,
            "{long}"
        );
    }
}
