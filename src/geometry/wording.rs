//! Wordings: English with places for objects.
//!
//! `{0}`, `{1}`, … stand for one object each, `{*}` for all with commas between, and `{2..}` for all from the
//! third. `{line 0 1}` and `{polygon *}` stand for a [`Figure`] on points, which is spelt `AB` if they have names
//! and told in words if not.

use std::borrow::Borrow;
use std::ops::Range;

/// What a run of points stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    Line,
    Distance,
    Segment,
    /// Two points after a noun, as in "the ray AB".
    Ends,
    Angle,
    DirectedAngle,
    Polygon,
    /// A polygon after its noun, as in "the triangle ABC".
    Corners,
}

pub enum Piece<'a> {
    Text(&'a str),
    /// The objects at these places, with commas between.
    Objects(Vec<usize>),
    Figure(Figure, Vec<usize>),
}

/// What stands for one object.
pub struct Phrase {
    pub text: String,
    pub is_name: bool,
}

/// The pieces of a wording for so many objects.
pub fn pieces(wording: &str, count: usize) -> Vec<Piece<'_>> {
    let (mut pieces, mut rest) = (Vec::new(), wording);
    while let Some((before, after)) = rest.split_once('{')
        && let Some((inside, after)) = after.split_once('}')
    {
        let places = inside.split(' ').filter_map(|word| places(word, count)).flatten().collect();
        pieces.push(Piece::Text(before));
        pieces.push(match inside.split(' ').next().and_then(Figure::named) {
            Some(figure) => Piece::Figure(figure, places),
            None => Piece::Objects(places),
        });
        rest = after;
    }
    pieces.push(Piece::Text(rest));
    pieces
}

fn places(word: &str, count: usize) -> Option<Range<usize>> {
    match word.strip_suffix("..") {
        _ if word == "*" => Some(0..count),
        Some(first) => Some(first.parse().ok()?..count),
        None => word.parse().ok().map(|place| place..count.min(place + 1)),
    }
}

pub fn filled(wording: &str, phrases: &[Phrase]) -> String {
    let texts = |places: &[usize]| places.iter().map(|&place| &*phrases[place].text).collect::<Vec<_>>();
    let write = |piece| match piece {
        Piece::Text(text) => text.to_owned(),
        Piece::Objects(places) => texts(&places).join(", "),
        Piece::Figure(figure, places) if places.iter().all(|&place| phrases[place].is_name) => {
            figure.sign().to_owned() + &texts(&places).concat()
        }
        Piece::Figure(figure, places) => figure.in_words(&texts(&places)),
    };
    pieces(wording, phrases.len()).into_iter().map(write).collect()
}

/// "A, B and C".
pub fn enumeration(items: &[impl Borrow<str>]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => format!("{} and {}", others.join(", "), last.borrow()),
        _ => items.concat(),
    }
}

impl Figure {
    fn named(word: &str) -> Option<Figure> {
        Some(match word {
            "line" => Figure::Line,
            "distance" => Figure::Distance,
            "segment" => Figure::Segment,
            "ends" => Figure::Ends,
            "angle" => Figure::Angle,
            "dangle" => Figure::DirectedAngle,
            "polygon" => Figure::Polygon,
            "corners" => Figure::Corners,
            _ => return None,
        })
    }

    fn sign(self) -> &'static str {
        match self {
            Figure::Angle => "∠",
            Figure::DirectedAngle => "∡",
            _ => "",
        }
    }

    fn in_words(self, points: &[&str]) -> String {
        match (self, points) {
            (Figure::Line, [a, b]) => format!("the line through {a} and {b}"),
            (Figure::Distance, [a, b]) => format!("the distance from {a} to {b}"),
            (Figure::Segment, [a, b]) => format!("the segment from {a} to {b}"),
            (Figure::Ends, [a, b]) => format!("from {a} to {b}"),
            (Figure::Angle, [a, vertex, b]) => format!("the angle at {vertex} between {a} and {b}"),
            (Figure::DirectedAngle, [a, vertex, b]) => {
                format!("the directed angle at {vertex} from {a} to {b}")
            }
            (Figure::Corners, _) => format!("with corners {}", enumeration(points)),
            (_, [_, _, _]) => format!("the triangle with corners {}", enumeration(points)),
            (_, [_, _, _, _]) => format!("the quadrilateral with corners {}", enumeration(points)),
            _ => format!("the polygon with corners {}", enumeration(points)),
        }
    }
}
