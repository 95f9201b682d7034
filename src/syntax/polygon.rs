//! The words that declare a figure by its corners, and runs of new names such as `ABC`.

use std::ops::RangeInclusive;

use super::lexer::Tokens;
use crate::geometry::Shape;
use crate::geometry::builtins::MAX_ARGUMENTS;

#[derive(Debug)]
pub struct Phrase {
    pub words: &'static str,
    pub shape: Shape,
    pub corners: RangeInclusive<usize>,
}

const fn phrase(words: &'static str, shape: Shape, corners: usize) -> Phrase {
    Phrase { words, shape, corners: corners..=corners }
}

pub static PHRASES: [Phrase; 16] = [
    phrase("triangle", Shape::Triangle, 3),
    phrase("acute triangle", Shape::AcuteTriangle, 3),
    phrase("equilateral triangle", Shape::EquilateralTriangle, 3),
    phrase("square", Shape::Square, 4),
    phrase("rectangle", Shape::Rectangle, 4),
    phrase("rhombus", Shape::Rhombus, 4),
    phrase("parallelogram", Shape::Parallelogram, 4),
    phrase("trapezoid", Shape::Trapezoid, 4),
    phrase("quadrilateral", Shape::Quadrilateral, 4),
    phrase("convex quadrilateral", Shape::Quadrilateral, 4),
    phrase("cyclic quadrilateral", Shape::CyclicQuadrilateral, 4),
    Phrase { words: "regular polygon", shape: Shape::RegularPolygon, corners: 3..=MAX_ARGUMENTS },
    phrase("regular pentagon", Shape::RegularPolygon, 5),
    phrase("regular hexagon", Shape::RegularPolygon, 6),
    phrase("regular heptagon", Shape::RegularPolygon, 7),
    phrase("regular octagon", Shape::RegularPolygon, 8),
];

impl Phrase {
    /// The one that the tokens start with, and those after it.
    pub(super) fn starting<'t, 'a>(tokens: Tokens<'t, 'a>) -> Option<(&'static Phrase, Tokens<'t, 'a>)> {
        PHRASES.iter().find_map(|phrase| {
            let mut words = phrase.words.split(' ');
            Some((phrase, words.try_fold(tokens, |rest, word| rest[0].is(word).then(|| &rest[1..]))?))
        })
    }

    pub(super) fn first_word(&self) -> &'static str {
        self.words.split_once(' ').map_or(self.words, |(first, _)| first)
    }

    /// Such as `square ABCD`.
    pub fn example(&self) -> String {
        let count = if self.corners.start() == self.corners.end() { *self.corners.end() } else { 5 };
        format!("{} {}", self.words, &"ABCDEFGH"[..count])
    }
}

/// The names that a run would have if all were new. Each starts at a capital, or at any letter if there is no
/// capital, but not after `_`: `A1B1C1`, `A'B'`, `H_aH_b`, `MaMb`, `abc`.
pub fn new_names(run: &str) -> Vec<&str> {
    let has_capitals = run.contains(char::is_uppercase);
    let starts_name =
        |letter: char| if has_capitals { letter.is_uppercase() } else { letter.is_alphabetic() };
    let (mut names, mut start, mut previous) = (Vec::new(), 0, '_');
    for (place, letter) in run.char_indices() {
        if starts_name(letter) && previous != '_' {
            names.push(&run[start..place]);
            start = place;
        }
        previous = letter;
    }
    names.push(&run[start..]);
    names
}
