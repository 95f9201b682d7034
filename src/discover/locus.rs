//! The locus of a point: what moves, what stays, and the curves of all cases.

use super::curve::{Curve, CurveKind, Graph, approximate};
use super::hypothesis::{Hypothesis, with_hypotheses};
use super::setting::Setting;
use crate::algebra::cases::Case;
use crate::algebra::statement::Step;
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::figure::Figure;
use crate::geometry::{ObjectId, PointId, Theorem, words};
use crate::poly::Var;
use crate::prove::Example;
use crate::prove::examples::{best_figure, example};
use crate::prove::probe::Probe;
use crate::sort::Sort;
use crate::translate::{Base, Predicate, Vocabulary};

/// The curves on which a point lies.
#[derive(Debug)]
#[non_exhaustive]
pub struct Locus {
    /// The name of the point.
    pub point: String,
    /// The names of the objects that move.
    pub moving: Vec<String>,
    /// The free objects that stay: `B = (1, 0)`.
    pub coordinates: Vec<String>,
    /// The point lies on one of them in every figure that is not degenerate. It may not reach all of a curve.
    pub curves: Vec<Curve>,
    /// Further components, which have no known real figure and so were given no curve.
    pub unsettled: usize,
    /// A figure with the point on one of the curves.
    pub example: Example,
}

/// Why there is no locus.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LocusError {
    /// The theorem has no point of this name.
    #[error("no point is named `{0}`")]
    NoSuchPoint(String),
    /// The object of this name has no freedom.
    #[error("`{0}` is not a free object, or a point on a line or circle")]
    CannotMove(String),
    /// The hypotheses and the claims have no known figure.
    #[error("no figure was found in which the hypotheses and the claims hold")]
    NoFigure,
    /// The point of this name stays, or covers a region.
    #[error(
        "{0} traces no curve: let a point that it depends on move along a line or circle, or give it one condition"
    )]
    NoCurve(String),
    /// A limit was reached.
    #[error("no locus was found: {0}")]
    Stopped(#[from] Stop),
}

/// The curves of a point in the figures where the claims hold too. Unless `moving` names them, the objects
/// that move are the point itself, or else the last that make it trace a curve.
pub fn locus(theorem: &Theorem, name: &str, moving: &[String], budget: &Budget) -> Result<Locus, LocusError> {
    let theorem = &*crate::prove::settled(theorem, budget)?;
    let construction = &theorem.construction;
    let named = |name: &str| construction.ids().find(|&id| construction[id].name.as_deref() == Some(name));
    let point = named(name)
        .and_then(|id| construction.as_point(id))
        .ok_or_else(|| LocusError::NoSuchPoint(name.to_owned()))?;
    let chosen = moving.iter().map(|name| named(name).ok_or_else(|| LocusError::CannotMove(name.clone())));
    let chosen: Vec<ObjectId> = chosen.collect::<Result<_, _>>()?;
    let setting = Setting::new(theorem, &[&chosen[..], &[point.into()]].concat(), budget)?;
    if let Some(place) = chosen.iter().position(|&id| setting.parameters_of(id).is_empty()) {
        return Err(LocusError::CannotMove(moving[place].clone()));
    }
    let graphs = setting.kept.iter().map(|&place| {
        Ok((place, Graph::new(setting.analysis.case(place), setting.translation.point(point))?))
    });
    let graphs: Vec<(usize, Graph)> = graphs.collect::<Result<_, Stop>>()?;
    for movers in if chosen.is_empty() { candidates(&setting, point) } else { vec![chosen] } {
        let parameters: Vec<Var> = movers.iter().flat_map(|&id| setting.parameters_of(id)).collect();
        let mut tracing = Vec::new();
        for (place, graph) in &graphs {
            tracing.extend((graph.freedom(&parameters)? == 1).then_some((*place, graph)));
        }
        let places: Vec<usize> = tracing.iter().map(|(place, _)| *place).collect();
        let Some((shown, figure, snapshot)) =
            best_figure(&setting.analysis, &places, theorem, &setting.translation, true)
        else {
            continue;
        };
        let mut curves: Vec<Curve> = Vec::new();
        for (place, graph) in tracing {
            let case = setting.analysis.case(place);
            let values = tower_values(case, figure, place == shown)?;
            let mut curve = graph.curve(&parameters, &setting.names, &values)?;
            curve.text = in_words(&setting, case, point, &movers, curve.kind)?;
            match curves
                .iter_mut()
                .find(|known| (&known.polynomial, &known.roots) == (&curve.polynomial, &curve.roots))
            {
                Some(known) if place == shown => *known = curve,
                Some(_) => {}
                None => curves.push(curve),
            }
        }
        let stays = |id| !depends_on(theorem, id, &movers);
        return Ok(Locus {
            point: name.to_owned(),
            moving: movers.iter().map(|&id| words::mention(construction, id)).collect(),
            coordinates: setting.coordinates(
                &mut setting.analysis.case(shown).clone(),
                &setting.translation,
                stays,
            )?,
            curves,
            unsettled: setting.unsettled,
            example: example(theorem, snapshot),
        });
    }
    Err(if graphs.is_empty() { LocusError::NoFigure } else { LocusError::NoCurve(name.to_owned()) })
}

fn depends_on(theorem: &Theorem, id: ObjectId, movers: &[ObjectId]) -> bool {
    let ancestry = theorem.construction.ancestry([id]);
    movers.iter().any(|mover| ancestry[mover.index()])
}

/// The point, each object with one parameter, each other, and then several together; later objects first.
fn candidates(setting: &Setting, point: PointId) -> Vec<Vec<ObjectId>> {
    let in_frame = |id: ObjectId| match setting.translation.frame.base {
        Base::Axis([_, end]) => id == end.into(),
        Base::Circle(circle) => id == circle,
        _ => false,
    };
    let ids = setting.theorem.construction.ids().rev();
    let free: Vec<ObjectId> =
        ids.filter(|&id| !in_frame(id) && !setting.parameters_of(id).is_empty()).collect();
    let mut single = free.clone();
    single.order_by_key(|&id| (id != point.into(), setting.parameters_of(id).len() > 1));
    let several = (2..=free.len()).map(|count| free[..count].iter().rev().copied().collect());
    single.into_iter().map(|id| vec![id]).chain(several).collect()
}

/// The tower's parameters and constants in a figure, and its other generators if the figure is of this case.
fn tower_values(case: &Case<ReducedChain>, figure: &Figure, is_own: bool) -> Result<Vec<f64>, Stop> {
    let constants = case.space.statement.steps.iter().filter(|step| matches!(step, Step::Constant { .. }));
    let vars = case.space.parameters.iter().copied().chain(constants.flat_map(Step::outputs));
    let mut values: Vec<f64> = vars.map(|var| figure.values[var.index()].re).collect();
    for (place, binding) in
        case.component.bindings.iter().chain(&case.bindings).enumerate().filter(|_| is_own)
    {
        let value = |element| {
            Ok::<_, Stop>(
                approximate(&case.tower.numerator(element)?, &values)
                    / approximate(&case.tower.denominator(element)?, &values),
            )
        };
        let is_parameter = place < case.component.bindings.len();
        let own =
            if is_parameter { values[binding.var.index()] } else { figure.values[binding.var.index()].re };
        values.push((own - value(&binding.shift)?) * value(&binding.scale)?);
    }
    Ok(values)
}

/// A statement about the point and fixed points that holds throughout the case, and whose curve is of this kind.
fn in_words(
    setting: &Setting,
    case: &Case<ReducedChain>,
    point: PointId,
    movers: &[ObjectId],
    kind: CurveKind,
) -> Result<Option<String>, Stop> {
    let theorem = setting.theorem;
    let fixed = theorem.construction.named_points().map(|(own, _)| own);
    let fixed = fixed.filter(|&own| own != point && !depends_on(theorem, own.into(), movers));
    let mut points: Vec<PointId> = fixed.take(Vocabulary::MAX_POINTS - 1).chain([point]).collect();
    points.sort_unstable();
    let vocabulary = Vocabulary::over(points);
    let mut probe = Probe::new(case, &setting.translation, &vocabulary)?;
    let uses = |points: &[PointId]| points.iter().filter(|&&own| own == point).count();
    for predicate in vocabulary.equations() {
        let own = match predicate {
            Predicate::Collinear(points) if uses(&points) == 1 => CurveKind::Line,
            Predicate::Parallel(points) | Predicate::Perpendicular(points) if uses(&points) == 1 => {
                CurveKind::Line
            }
            Predicate::EqualLengths(points) if uses(&points) == 2 => CurveKind::Line,
            Predicate::Perpendicular(points) if uses(&points) == 2 => CurveKind::Circle,
            Predicate::EqualLengths(points) | Predicate::Concyclic(points) if uses(&points) == 1 => {
                CurveKind::Circle
            }
            _ => continue,
        };
        if own == kind && probe.satisfies(predicate)? {
            return Ok(Hypothesis::of(predicate, theorem)
                .map(|hypothesis| with_hypotheses(theorem, &[hypothesis]).1));
        }
    }
    Ok(None)
}
