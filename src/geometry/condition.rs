//! What a step needs of a figure, as geometry.

use super::ObjectId;

/// Lists whose order means nothing are sorted, so that equal conditions compare equal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    Distinct([ObjectId; 2]),
    /// Three points or more, not all on one line.
    NotCollinear(Vec<ObjectId>),
    /// Two lines or more, not all parallel.
    NotParallel(Vec<ObjectId>),
    /// The segments from the first point to the second and from the third to the fourth.
    Parallel([ObjectId; 4]),
    /// Two circles or more, not all with one centre.
    NotConcentric(Vec<ObjectId>),
    NotCentre {
        point: ObjectId,
        circle: ObjectId,
    },
    /// A whole line or circle passes through the centre of a circle.
    ThroughCentre {
        curve: ObjectId,
        circle: ObjectId,
    },
    ClearOfCentre {
        curve: ObjectId,
        circle: ObjectId,
    },
    /// A line or circle, and a circle.
    Meet([ObjectId; 2]),
    NotTouching([ObjectId; 2]),
    NotInside {
        point: ObjectId,
        circle: ObjectId,
    },
    /// A point is off a whole line or circle.
    NotOn {
        point: ObjectId,
        curve: ObjectId,
    },
    /// The centres of two circles are at least as far apart as at this contact.
    Clear {
        circles: [ObjectId; 2],
        contact: Contact,
    },
    NoContact {
        circles: [ObjectId; 2],
        contact: Contact,
    },
    /// A conic and a line or circle have the common point that a step asks for.
    CommonPoint {
        point: ObjectId,
        curves: [ObjectId; 2],
        count: Count,
    },
    /// A conic has the tangent through a point that a step asks for.
    HasTangent {
        line: ObjectId,
        point: ObjectId,
        conic: ObjectId,
        count: Count,
    },
    /// The point is not on the segment between the foci.
    OffFocalSegment(Foci),
    /// The foci differ, and the point is not on the rest of their line.
    OffFocalRays(Foci),
    NotEquidistant(Foci),
    NotParabola(ObjectId),
    NotCircle(ObjectId),
    /// A point of the line of a segment or ray, or of the circle of an arc, lies on that part.
    Within {
        point: ObjectId,
        part: ObjectId,
    },
    NotAnEnd {
        point: ObjectId,
        part: ObjectId,
    },
    NonZero(ObjectId),
    NotOne(ObjectId),
    Positive(ObjectId),
    NonNegative(ObjectId),
    /// An angle is not 0° modulo 180°.
    NotFlat(ObjectId),
    /// An angle is not 90° modulo 180°.
    NotRight(ObjectId),
}

/// From which side two circles touch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Contact {
    Internal,
    External,
}

/// Whether a step asks for any object of a sort, or for one beside those that are known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Count {
    One,
    Further,
}

/// The foci of a conic, and a point that it is to pass through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Foci {
    pub foci: [ObjectId; 2],
    pub point: ObjectId,
}

fn sorted<T: AsMut<[ObjectId]>>(mut objects: T) -> T {
    objects.as_mut().sort_unstable();
    objects
}

impl Condition {
    pub fn distinct(a: ObjectId, b: ObjectId) -> Self {
        Condition::Distinct(sorted([a, b]))
    }

    pub fn not_collinear(points: &[ObjectId]) -> Self {
        Condition::NotCollinear(sorted(points.to_vec()))
    }

    pub fn not_parallel(lines: &[ObjectId]) -> Self {
        Condition::NotParallel(sorted(lines.to_vec()))
    }

    pub fn different_centres(k: ObjectId, m: ObjectId) -> Self {
        Condition::not_concentric(&[k, m])
    }

    pub fn not_concentric(circles: &[ObjectId]) -> Self {
        Condition::NotConcentric(sorted(circles.to_vec()))
    }

    /// What is left of a condition that includes its border, once the border is left out.
    pub fn strictly(&self) -> Option<Condition> {
        Some(match *self {
            Condition::Meet(curves) => Condition::NotTouching(curves),
            Condition::NotInside { point, circle } => Condition::NotOn { point, curve: circle },
            Condition::Clear { circles, contact } => Condition::NoContact { circles, contact },
            Condition::Within { point, part } => Condition::NotAnEnd { point, part },
            Condition::NonNegative(number) => Condition::NonZero(number),
            _ => return None,
        })
    }

    /// Whether `other` follows from this one by its form alone.
    pub fn implies(&self, other: &Condition) -> bool {
        let is_within = |some: &[ObjectId], all: &[ObjectId]| some.iter().all(|object| all.contains(object));
        match (self, other) {
            (Condition::NotCollinear(triple), Condition::Distinct(pair)) => {
                triple.len() == 3 && pair[0] != pair[1] && is_within(pair, triple)
            }
            (
                Condition::NotCollinear(triple),
                Condition::OffFocalSegment(own) | Condition::OffFocalRays(own),
            ) => *triple == sorted([own.foci[0], own.foci[1], own.point]),
            (Condition::Clear { circles, contact: Contact::External }, Condition::NotConcentric(all)) => {
                is_within(circles, all)
            }
            (Condition::NotCollinear(some), Condition::NotCollinear(all))
            | (Condition::NotConcentric(some), Condition::NotConcentric(all))
            | (Condition::NotParallel(some), Condition::NotParallel(all)) => is_within(some, all),
            (Condition::Positive(own), Condition::NonZero(other) | Condition::NonNegative(other)) => {
                own == other
            }
            _ => self == other,
        }
    }
}
