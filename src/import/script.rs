//! `.geo` text, written from templates.
//!
//! In a template, `$a` is the argument called `a`, `[ab]` the line through two of them, and `|ab|` their distance.

use std::ops::Range;

use super::names::Names;

/// A theorem in the making.
#[derive(Default)]
pub struct Script {
    pub names: Names,
    pub text: String,
    /// For each line of the text, the part of the original file that it stands for.
    pub origins: Vec<Range<usize>>,
}

/// The text of each letter of a template.
#[derive(Clone, Default)]
pub struct Bindings(Vec<(char, String)>);

impl Bindings {
    pub fn bind(&mut self, letter: char, text: impl Into<String>) {
        self.0.push((letter, text.into()));
    }

    pub fn get(&self, letter: char) -> &str {
        self.0.iter().find(|(bound, _)| *bound == letter).map_or("", |(_, text)| text)
    }
}

impl Script {
    pub fn fill(&self, template: &str, bindings: &Bindings) -> String {
        let mut text = String::with_capacity(2 * template.len());
        let mut letters = template.chars();
        while let Some(letter) = letters.next() {
            let mut argument = || letters.next().map_or("", |letter| bindings.get(letter));
            match letter {
                '$' => text.push_str(argument()),
                '[' | '|' => {
                    let long_form = if letter == '[' { "line" } else { "dist" };
                    self.names.write_pair(&mut text, long_form, argument(), argument());
                    letters.next();
                }
                _ => text.push(letter),
            }
        }
        text
    }

    pub fn push(&mut self, statements: &str, origin: &Range<usize>) {
        for statement in statements.lines() {
            self.text.extend([statement, "\n"]);
            self.origins.push(origin.clone());
        }
    }

    /// A position in the picture. One that is no ordinary number is left out, as nothing depends on it.
    pub fn push_hint(&mut self, point: &str, [x, y]: [f64; 2], origin: &Range<usize>) {
        if [x, y].iter().all(|coordinate| coordinate.abs() < 1e9) {
            let [x, y] = [x, y].map(|coordinate| (coordinate * 1e6).round() / 1e6);
            self.push(&format!("hint {point} at ({x}, {y})"), origin);
        }
    }
}
