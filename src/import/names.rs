//! Names that are safe in `.geo` text.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use crate::syntax::spelling::{continues_name, starts_name};

/// Longer pairs are easier to read as `line(A, B)`.
const LONGEST_PAIR: usize = 10;

/// The names in use in one theorem, or the names of the theorems in one file.
#[derive(Default)]
pub struct Names {
    taken: FxHashSet<String>,
}

impl Names {
    /// A valid name like `wish` that has not been given out before.
    pub fn fresh(&mut self, wish: &str) -> String {
        let mut name = identifier(wish);
        let stem = name.len();
        // Starting from the count keeps many equal wishes from taking quadratic time.
        let mut numbers = (2..10).chain(self.taken.len().max(10)..);
        while self.taken.contains(&name) {
            name.truncate(stem);
            let _ = write!(name, "_{}", numbers.next().unwrap_or_default());
        }
        self.taken.insert(name.clone());
        name
    }

    /// `AB` if that cannot be misread, or else `long_form(A, B)`. All names must have been given out.
    pub fn write_pair(&self, text: &mut String, long_form: &str, a: &str, b: &str) {
        let start = text.len();
        text.extend([a, b]);
        let pair = &text[start..];
        let splits_at =
            |&(at, _): &(usize, char)| self.taken.contains(&pair[..at]) && self.taken.contains(&pair[at..]);
        let is_plain = pair.len() <= LONGEST_PAIR
            && !pair.eq_ignore_ascii_case("not")
            && !self.taken.contains(pair)
            && pair.char_indices().filter(splits_at).count() == 1;
        if !is_plain {
            text.truncate(start);
            text.extend([long_form, "(", a, ", ", b, ")"]);
        }
    }
}

fn identifier(wish: &str) -> String {
    let letters = wish.chars().filter(|letter| !"{}\\$".contains(*letter));
    let mut name: String = letters.map(|c| if continues_name(c) { c } else { '_' }).collect();
    if !name.starts_with(starts_name) || name.eq_ignore_ascii_case("not") {
        name.insert_str(0, "n_");
    }
    name
}

#[cfg(test)]
mod tests {
    use super::Names;

    fn pair(declared: &[&str], a: &str, b: &str) -> String {
        let mut names = Names::default();
        declared.iter().for_each(|name| drop(names.fresh(name)));
        let mut text = String::new();
        names.write_pair(&mut text, "line", a, b);
        text
    }

    #[test]
    fn a_pair_is_short_only_if_it_has_one_reading() {
        assert_eq!(pair(&["A", "B1"], "A", "B1"), "AB1");
        assert_eq!(pair(&["A", "B", "AB"], "A", "B"), "line(A, B)");
        assert_eq!(pair(&["A", "AB", "BC", "C"], "A", "BC"), "line(A, BC)");
    }

    #[test]
    fn names_are_valid_and_distinct() {
        let mut names = Names::default();
        let given = ["A_{1}", "A_1", "2004/g8", "", "B'"].map(|wish| names.fresh(wish));
        assert_eq!(given, ["A_1", "A_1_2", "n_2004_g8", "n_", "B'"]);
    }
}
