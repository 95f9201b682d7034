//! Shortens a long proof for paper and for GitHub, where it cannot be folded away or is too much to typeset.

use super::article::Proof;
use super::block::Block;
use super::text::Text;
use crate::notation::{Joint, Math, Unary};

/// A proof with more bytes of formulas than this, or some five pages, is abridged.
const LONG_PROOF: usize = 12_000;
/// The bytes kept of a formula, and the lines kept at each end of a section.
const KEPT_BYTES: usize = 130;
const KEPT_LINES: usize = 15;

const NOTICE: &str = "This proof is abridged. The report as a web page has more of it, and its certificate has every value in full.";

impl Proof {
    pub fn abridge(&mut self) {
        let size = |block: &Block| match block {
            Block::Working(rows) => rows.iter().map(|(_, formula, _)| formula.to_string().len()).sum(),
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
            rows.iter_mut().for_each(|(_, formula, _)| *formula = cut(formula, KEPT_BYTES));
            // The first has the coordinates, without which no variable has a meaning.
            if let Some(count @ 2..) = rows.len().checked_sub(2 * KEPT_LINES).filter(|_| place > 0) {
                let gap = (Math::Ellipsis, Math::Nothing, Text::plain(format!("{count} more lines")));
                rows.splice(KEPT_LINES..KEPT_LINES + count, [gap]);
            }
        }
        self.blocks.insert(0, Block::Paragraph(Text::plain(NOTICE)));
    }
}

/// Keeps the terms that start within so many bytes of plain text, every closing bracket, and a comparison with zero.
fn cut(formula: &Math, room: usize) -> Math {
    match formula {
        Math::Unary(Unary::Brackets, part) if room == 0 && part.has_signs() => Math::Ellipsis,
        Math::Unary(operator, part) => cut(part, room.saturating_sub(1)).under(*operator),
        Math::Joined(joint, parts) => {
            let mut kept = Vec::new();
            for part in parts.iter() {
                let used = Math::joined(*joint, kept.clone()).to_string().len();
                if used >= room.max(1) && (*joint == Joint::Sum || part.has_signs()) {
                    kept.push(Math::Ellipsis);
                    break;
                }
                kept.push(cut(part, room.saturating_sub(used)));
            }
            Math::joined(*joint, kept)
        }
        _ => formula.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn long() -> Math {
        Math::joined(Joint::Sum, vec![Math::joined(Joint::Product, ["u1", "x2"].map(Math::name)); 100])
    }

    #[test]
    fn a_long_equation_keeps_its_start_and_its_end() {
        assert_eq!(cut(&long().against_zero('='), 10).to_string(), "u1*x2 + u1*x2 + … = 0");
    }

    #[test]
    fn a_long_pair_keeps_its_brackets() {
        let pair = Math::pair([long().over(Math::integer(2)), long()]);
        assert_eq!(cut(&pair, 10).to_string(), "((u1*x2 + u1*x2 + …)/2, …)");
    }
}
