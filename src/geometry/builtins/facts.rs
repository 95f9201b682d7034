//! What a built-in tells the parts that do not read its definition: the choice of frames, and drawings.

use crate::geometry::Contact;

/// What a call on free points says about the frames that make it simple.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Favours {
    Nothing,
    /// Its first point at the origin, and its second on the axis.
    Radius,
    /// The origin midway between its two points.
    Diameter,
    /// Its three points on the unit circle.
    Circumcircle,
    /// A triangle with rational sides.
    Sides,
    /// A triangle with rational thirds of its angles.
    Thirds,
}

/// How the centre of the circle that a call gives is known from the text.
#[derive(Clone, Copy, Debug)]
pub enum CenterIs {
    Unknown,
    FirstArgument,
    /// The call of this built-in on the same points, in any order.
    OfPoints(&'static str),
    /// The call of this built-in on the same first point, and the others in any order.
    OfCorner(&'static str),
}

/// Two distances, each by the places of its ends.
pub type Lengths = [[usize; 2]; 2];

/// What a drawing must know of a built-in, beyond the figures that its wording spells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depiction {
    Plain,
    /// A line, segment or ray from its first point to its second.
    Join,
    /// Its first argument, a point, turned about its second.
    Rotation,
    /// The arc from its first point to its third, which holds the second or does not.
    Arc {
        holds_apex: bool,
    },
    /// A conic with its first two points as foci.
    Foci,
    /// The rest are claims. Two objects are the same.
    Same,
    Collinear,
    Concyclic,
    Concurrent,
    /// Lines meet the first of them at so many degrees.
    Inclined(u8),
    On,
    /// From this side, or from either.
    Touching(Option<Contact>),
    /// A conic has this eccentricity.
    Eccentricity(u8),
    Coaxial,
    Similar,
    EqualLengths(&'static [Lengths]),
    /// A parallelogram with these further equal lengths.
    Parallelogram(&'static [Lengths]),
}
