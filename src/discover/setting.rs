//! The real components of a theorem whose claims are taken as hypotheses.

use std::rc::Rc;

use crate::algebra::cases::{Case, Exploration, Space};
use crate::algebra::formula::Operation;
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::geometry::plane::Coordinates;
use crate::geometry::{Act, Definition, Kind, ObjectId, PointId, Theorem};
use crate::notation::{Joint, Math};
use crate::poly::{Poly, Var};
use crate::prove::analysis::{Analysis, Known};
use crate::prove::degeneracy::Degeneracies;
use crate::sort::Sort;
use crate::translate::{self, Base, Frame, Names, Plan, Shape, Translation, Vocabulary, translate};

pub struct Setting<'a> {
    pub theorem: &'a Theorem,
    pub translation: Translation,
    pub names: Names,
    pub analysis: Analysis<'a, ReducedChain>,
    /// The places of the cases that have real figures, are not degenerate, and lie in no larger one.
    pub kept: Vec<usize>,
    /// The number of further components, for which no real figure was found.
    pub unsettled: usize,
}

fn has_freedom(theorem: &Theorem, id: ObjectId) -> bool {
    use Definition::{About, CircleThrough, Free, On, Through};
    matches!(theorem.construction[id].definition, Free | On(_) | Through(_) | CircleThrough(_) | About(_))
}

/// The first objects go to fixed places, but never one that may be meant to move.
fn base(theorem: &Theorem, moving: &[ObjectId]) -> Base {
    let construction = &theorem.construction;
    let last = construction.ids().rfind(|&id| has_freedom(theorem, id)).filter(|_| !moving.is_empty());
    let stays = |id: ObjectId| !moving.contains(&id) && !theorem.is_conditioned(id) && Some(id) != last;
    let free = || {
        construction.ids().filter(|&id| matches!(construction[id].definition, Definition::Free) && stays(id))
    };
    let points: Vec<PointId> = free().filter_map(|id| construction.as_point(id)).collect();
    let circle = construction.ids().find(|&id| match construction[id].definition {
        Definition::Free => construction[id].kind == Kind::Circle,
        Definition::About(center) => points.contains(&center),
        _ => false,
    });
    // A circle's frame fixes the first point on it.
    let first_on = |circle| {
        construction
            .ids()
            .find(|&id| matches!(construction[id].definition, Definition::On(own) if own == circle))
    };
    match (&points[..], circle.filter(|&circle| stays(circle) && first_on(circle).is_none_or(stays))) {
        ([a, b, ..], _) => Base::Axis([*a, *b]),
        (_, Some(circle)) => Base::Circle(circle),
        ([origin], None) => Base::Origin(*origin),
        ([], None) => free().find(|&id| construction[id].kind == Kind::Line).map_or(Base::None, Base::Line),
    }
}

impl<'a> Setting<'a> {
    /// `moving` are objects that the frame must leave free, for a locus.
    pub fn new(theorem: &'a Theorem, moving: &[ObjectId], budget: &'a Budget) -> Result<Self, Stop> {
        let mut demanded = theorem.clone();
        for sentence in &mut demanded.sentences {
            if let Act::Prove(claim) = sentence.act {
                sentence.act = Act::Assume(claim);
            }
        }
        let invariance = translate::plain(&demanded)?.invariance;
        let base = if invariance.position { base(theorem, moving) } else { Base::None };
        let frame =
            Frame { fixes_orientation: false, ..Frame::new(Coordinates::Cartesian, base, invariance) };
        let translation = translate(&demanded, &frame, &Plan::default())?;
        let exploration = Exploration::new(Rc::new(Space::new(translation.statement.clone())), budget)?;
        let known = Known { wants_every_figure: true, ..Known::default() };
        let analysis = Analysis::new(exploration.ok_or(Stop::Limit("the frames"))?, known, budget)?;
        let names = Names::of(&translation.statement);
        let mut setting = Setting { theorem, translation, names, analysis, kept: Vec::new(), unsettled: 0 };
        setting.select()?;
        Ok(setting)
    }

    fn select(&mut self) -> Result<(), Stop> {
        let (analysis, vocabulary) = (&self.analysis, Vocabulary::over(self.free_points()));
        let mut alive = analysis.alive();
        alive.order_by_key(|&place| {
            (!analysis.is_real(place), std::cmp::Reverse(analysis.case(place).component.dimension()))
        });
        let mut signatures = Vec::new();
        for &place in &alive {
            signatures.push(Degeneracies::among(&vocabulary, analysis.case(place), &self.translation)?);
        }
        let mut unsettled = Vec::new();
        'cases: for (&place, own) in alive.iter().zip(&signatures) {
            let is_milder = |(&other, theirs): (&usize, &Degeneracies)| {
                analysis.is_real(other) && theirs.are_milder_than(own)
            };
            if alive.iter().zip(&signatures).any(is_milder) {
                continue;
            }
            let component = &analysis.case(place).component;
            for larger in self.kept.iter().map(|&other| &analysis.case(other).component) {
                if component.may_lie_in(larger)?
                    || (!analysis.is_real(place) && Rc::ptr_eq(larger, component))
                {
                    continue 'cases;
                }
            }
            if analysis.is_real(place) {
                self.kept.push(place)
            } else {
                unsettled.push(Rc::as_ptr(component))
            }
        }
        unsettled.sort_unstable();
        unsettled.dedup();
        self.unsettled = unsettled.len() + analysis.unexamined.len();
        Ok(())
    }

    /// One kept case of each component.
    pub fn components(&self) -> Vec<&Case<'a, ReducedChain>> {
        let mut cases: Vec<&Case<_>> = Vec::new();
        for case in self.kept.iter().map(|&place| self.analysis.case(place)) {
            if !cases.iter().any(|known| Rc::ptr_eq(&known.component, &case.component)) {
                cases.push(case);
            }
        }
        cases
    }

    /// The named points that are free, or free on a curve.
    pub fn free_points(&self) -> Vec<PointId> {
        let named = self.theorem.construction.named_points().map(|(point, _)| point);
        named.filter(|&point| has_freedom(self.theorem, point.into())).collect()
    }

    /// The tower's parameters that an object brings in.
    pub fn parameters_of(&self, object: ObjectId) -> Vec<Var> {
        let steps = self.translation.statement.steps.iter().zip(&self.translation.meanings);
        let own = steps
            .filter(|(_, meaning)| meaning.object == Some(object))
            .flat_map(|(step, _)| step.parameters());
        own.map(|var| self.analysis.exploration.space.place(var)).collect()
    }

    /// The base of length 1 and a free point, with that point's coordinates, if no other parameter occurs.
    pub fn triangle_of(&self, polys: &[Poly]) -> Option<([PointId; 3], [Var; 2])> {
        let frame = &self.translation.frame;
        let (Base::Axis([a, b]), true) = (&frame.base, frame.fixes_scale) else { return None };
        self.free_points().into_iter().find_map(|apex| {
            let own: [Var; 2] = self.parameters_of(apex.into()).try_into().ok()?;
            polys.iter().flat_map(Poly::vars).all(|var| own.contains(&var)).then_some(([*a, *b, apex], own))
        })
    }

    /// Where the chosen ones among the free objects are in a case of `translation`, which has this frame.
    pub fn coordinates(
        &self,
        case: &mut Case<ReducedChain>,
        translation: &Translation,
        is_chosen: impl Fn(ObjectId) -> bool,
    ) -> Result<Vec<String>, Stop> {
        let (construction, names) = (&self.theorem.construction, Names::of(&translation.statement));
        // The parameters stand for themselves here, even where equations bind them.
        let mut write = |formula| match case.space.statement.formulas.operation(formula) {
            Operation::Var(var) if case.space.parameters.contains(var) => Ok(names.var(*var)),
            _ => {
                let value = case.remainder(formula)?;
                let parts = [case.tower.numerator(&value)?, case.tower.denominator(&value)?];
                let [above, below] =
                    parts.map(|part| names.poly(&case.space.in_statement(&part, &case.tower)));
                Ok::<_, Stop>(above.over(below))
            }
        };
        let mut lines = Vec::new();
        for id in construction.ids().filter(|&id| has_freedom(self.theorem, id) && is_chosen(id)) {
            let Some(name) = &construction[id].name else { continue };
            let mut pair = |[x, y]: [_; 2]| Ok::<_, Stop>(Math::pair([write(x)?, write(y)?]));
            lines.push(match translation.shapes[id.index()] {
                Shape::Point(at) => format!("{name} = {}", pair(at)?),
                Shape::Line { anchor, direction } => {
                    format!("{name} through {} along {}", pair(anchor)?, pair(direction)?)
                }
                Shape::Circle { center, squared_radius } => {
                    format!("{name} about {} with squared radius {}", pair(center)?, write(squared_radius)?)
                }
                _ => {
                    let own = self
                        .parameters_of(id)
                        .into_iter()
                        .map(|place| names.var(translation.statement.parameters()[place.index()]));
                    let own = Math::joined(Joint::List, own);
                    if construction[id].kind == Kind::Angle {
                        format!("tan({name}/2) = {own}")
                    } else {
                        format!("{name} = {own}")
                    }
                }
            });
        }
        Ok(lines)
    }
}
