//! Free points that coincide or are collinear: the only ground on which a component is ever set aside.

use super::probe::Probe;
use crate::algebra::cases::{Case, Reducer};
use crate::budget::Stop;
use crate::geometry::{Condition, Definition, ObjectId, PointId, Theorem};
use crate::translate::{Base, Predicate, Translation, Vocabulary};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Degeneracy {
    Coincide([PointId; 2]),
    Collinear([PointId; 3]),
}

impl Degeneracy {
    /// The one that a frame on this base cannot reach.
    pub fn missed_by(base: &Base) -> Option<Degeneracy> {
        match *base {
            Base::Axis(ends) | Base::Diameter(ends) => Some(Degeneracy::Coincide(ends)),
            Base::Circumcircle(corners)
            | Base::Incircle(corners)
            | Base::Bisected(corners)
            | Base::Trisected(corners) => Some(Degeneracy::Collinear(corners)),
            Base::None | Base::Origin(_) | Base::Line(_) | Base::Circle(_) => None,
        }
    }

    pub fn equation(self) -> Predicate {
        match self {
            Degeneracy::Coincide(points) => Predicate::Coincide(points),
            Degeneracy::Collinear(points) => Predicate::Collinear(points),
        }
    }

    /// The condition that rules it out.
    pub fn condition(self) -> Condition {
        match self {
            Degeneracy::Coincide([a, b]) => Condition::distinct(a.into(), b.into()),
            Degeneracy::Collinear(points) => Condition::not_collinear(&points.map(ObjectId::from)),
        }
    }

    pub fn is_coincidence(&self) -> bool {
        matches!(self, Degeneracy::Coincide(_))
    }
}

/// The degeneracies that hold throughout a case, coincidences first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Degeneracies(pub Vec<Degeneracy>);

impl Degeneracies {
    /// Among the free points that the hypotheses and claims depend on.
    pub fn of<R: Reducer>(
        case: &Case<R>,
        theorem: &Theorem,
        translation: &Translation,
    ) -> Result<Self, Stop> {
        let needed = theorem.ancestry(theorem.claims().map(|(_, claim)| claim).chain(theorem.hypotheses()));
        let points = theorem.construction.ids().filter_map(|id| theorem.construction.as_point(id));
        let free = points.filter(|&point| needed[ObjectId::from(point).index()] && theorem.is_free(point));
        let is_placed = |&point: &PointId| {
            case.next >= case.space.statement.essential
                || translation.point(point).into_iter().all(|axis| case.space.defines(axis, case.next))
        };
        Degeneracies::among(&Vocabulary::over(free.filter(is_placed).collect()), case, translation)
    }

    pub fn among<R: Reducer>(
        vocabulary: &Vocabulary,
        case: &Case<R>,
        translation: &Translation,
    ) -> Result<Self, Stop> {
        let points = &vocabulary.points;
        let pairs = (0..points.len())
            .flat_map(|second| (0..second).map(move |first| [points[first], points[second]]));
        let all = pairs
            .map(Degeneracy::Coincide)
            .chain(vocabulary.triples().into_iter().map(Degeneracy::Collinear));
        let (mut probe, mut found) = (Probe::new(case, translation, vocabulary)?, Vec::new());
        for degeneracy in all {
            found.extend(probe.satisfies(degeneracy.equation())?.then_some(degeneracy));
        }
        Ok(Degeneracies(found))
    }

    /// Whether these are the others and more: points that coincide, or collinear points on which no condition is
    /// put. That a point given by conditions lands on a line may be the very claim.
    pub fn are_a_collapse_of(&self, other: &Degeneracies, theorem: &Theorem) -> bool {
        let is_placed = |point: &PointId| {
            theorem.is_conditioned((*point).into())
                || matches!(theorem.construction[(*point).into()].definition, Definition::On(_))
        };
        let is_collapse =
            |own: &&Degeneracy| !matches!(own, Degeneracy::Collinear(points) if points.iter().any(is_placed));
        other.0.iter().all(|theirs| self.0.contains(theirs))
            && self.0.iter().filter(is_collapse).any(|own| !other.0.contains(own))
    }

    /// Whether a case with these is less degenerate than one with the others. Points that coincide weigh more
    /// than any that are collinear.
    pub fn are_milder_than(&self, other: &Degeneracies) -> bool {
        let are_fewer = |counts: fn(&&Degeneracy) -> bool| {
            self.0.iter().filter(counts).all(|own| other.0.contains(own))
                && self.0.iter().filter(counts).count() < other.0.iter().filter(counts).count()
        };
        are_fewer(|own| own.is_coincidence()) || are_fewer(|_| true)
    }
}
