//! The types of the language.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Point,
    Line,
    Segment,
    Ray,
    Circle,
    Number,
    /// A real number of degrees: a school angle, a free angle, or a sum of those and constants.
    Angle,
    /// An angle between lines, modulo 180 degrees.
    DirectedAngle,
    /// A claim that can be proved or assumed.
    Claim,
    /// A claim of order or inequality, which can only be assumed.
    Restriction,
}

/// What a built-in takes at one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Point,
    /// A line, or a segment or ray for the line it lies on.
    Line,
    Circle,
    /// A line, segment, ray or circle.
    Curve,
    Number,
    /// A number known without a figure.
    Constant,
    /// A constant that is a whole number.
    Integer,
    /// An angle that is not directed, or a constant in degrees.
    Angle,
    /// Any angle, or a constant in degrees, taken modulo 180.
    DirectedAngle,
    /// A claim or a restriction.
    Claim,
}

impl Kind {
    pub fn is_straight(self) -> bool {
        matches!(self, Kind::Line | Kind::Segment | Kind::Ray)
    }
}
