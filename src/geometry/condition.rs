//! Conditions of nondegeneracy, as geometry.

use super::ObjectId;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    /// Two points, in the order they were made.
    Distinct([ObjectId; 2]),
    /// Three points, in the order they were made.
    NotCollinear([ObjectId; 3]),
    /// Two lines, in the order they were made.
    NotParallel([ObjectId; 2]),
    /// A wording in which `{0}`, `{1}`, … stand for the objects.
    Other(&'static str, Vec<ObjectId>),
}

fn sorted<const N: usize>(mut objects: [ObjectId; N]) -> [ObjectId; N] {
    objects.sort_unstable();
    objects
}

impl Condition {
    pub fn distinct(a: ObjectId, b: ObjectId) -> Self {
        Condition::Distinct(sorted([a, b]))
    }

    pub fn not_collinear(a: ObjectId, b: ObjectId, c: ObjectId) -> Self {
        Condition::NotCollinear(sorted([a, b, c]))
    }

    pub fn not_parallel(l: ObjectId, m: ObjectId) -> Self {
        Condition::NotParallel(sorted([l, m]))
    }

    /// The wording and the objects that fill it.
    pub fn template(&self) -> (&'static str, &[ObjectId]) {
        match self {
            Condition::Distinct(points) => ("{0} and {1} are distinct", points),
            Condition::NotCollinear(points) => ("{0}, {1}, {2} are not collinear", points),
            Condition::NotParallel(lines) => ("{0} is not parallel to {1}", lines),
            Condition::Other(wording, objects) => (wording, objects),
        }
    }

    /// The wording for where its polynomial is zero.
    pub fn opposite_wording(&self) -> String {
        const OPPOSITES: [(&str, &str); 9] = [
            ("it is not so that ", ""),
            ("are distinct", "coincide"),
            ("are not ", "are "),
            ("is not ", "is "),
            ("is no ", "is a "),
            ("no partial", "a partial"),
            ("does not touch", "touches"),
            ("different centres", "the same centre"),
            ("is positive", "is zero"),
        ];
        let wording = self.template().0;
        let opposite = OPPOSITES.iter().find(|(words, _)| wording.contains(words));
        opposite.map_or_else(
            || format!("it is not so that {wording}"),
            |(words, other)| wording.replacen(words, other, 1),
        )
    }

    /// Whether `other` follows from this one by its form alone.
    pub fn implies(&self, other: &Condition) -> bool {
        match (self, other) {
            (Condition::NotCollinear(triple), Condition::Distinct(pair)) => {
                pair[0] != pair[1] && pair.iter().all(|point| triple.contains(point))
            }
            _ => self == other,
        }
    }
}
