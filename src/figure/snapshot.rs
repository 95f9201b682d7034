//! Where the objects of one real figure are, in floating point.

use crate::geometry::ObjectId;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    Point([f64; 2]),
    Line {
        anchor: [f64; 2],
        direction: [f64; 2],
    },
    Circle {
        center: [f64; 2],
        radius: f64,
    },
    /// As in [`crate::translate::Shape::Conic`].
    Conic {
        anchor: [f64; 2],
        mean: f64,
        skew: [f64; 2],
        normal: [f64; 2],
    },
    /// A number, or an angle in degrees.
    Value(f64),
    /// A claim has no place.
    None,
}

/// One place for each object of a construction.
#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot(pub Vec<Place>);

impl Snapshot {
    pub fn place(&self, id: impl Into<ObjectId>) -> Place {
        self.0[id.into().index()]
    }
}
