//! The types of the language.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Point,
    Line,
    Segment,
    Ray,
    Circle,
    /// A part of a circle, without its ends.
    Arc,
    /// An ellipse, a parabola, or a hyperbola with both its branches.
    Conic,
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
    /// A circle, or an arc for the circle it lies on.
    Circle,
    Arc,
    Conic,
    /// A line, segment, ray, circle or arc.
    Curve,
    /// One of those, or a conic.
    Locus,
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

    pub fn is_circular(self) -> bool {
        matches!(self, Kind::Circle | Kind::Arc)
    }

    /// Whether it is a curve that a line may meet twice.
    pub fn is_quadratic(self) -> bool {
        self.is_circular() || self == Kind::Conic
    }

    /// Whether it is only a part of a line or circle.
    pub fn is_part(self) -> bool {
        matches!(self, Kind::Segment | Kind::Ray | Kind::Arc)
    }
}
