//! Figures to show: well spread, with small coordinates, and exact where that can be written.

use std::rc::Rc;

use super::analysis::Analysis;
use super::survey::Survey;
use super::{Example, ExamplePoint};
use crate::algebra::cases::{Component, Reducer, Space};
use crate::algebra::statement::{Constant, Domain, Step};
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::figure::{Exact, Figure, Place, Sampler, Snapshot, Style};
use crate::geometry::{Kind, PointId, Theorem};
use crate::poly::Var;
use crate::sort::Sort;
use crate::translate::Translation;

/// How many small counterexamples are compared, and how many draws are made to find them.
const CANDIDATES: usize = 12;
const DRAWS: usize = 60;
/// The spread of a figure is judged by this many points.
const POINTS_TO_JUDGE: usize = 12;

/// The penalty for a flat triangle, which a degenerate segment cannot avoid.
const THINNEST: f64 = 20.0;

pub fn position(snapshot: &Snapshot, point: PointId) -> [f64; 2] {
    match snapshot.place(point) {
        Place::Point(at) => at,
        _ => [f64::NAN; 2],
    }
}

/// Higher for figures whose points are well apart, with no thin triangle and simple parameters.
pub fn appeal(theorem: &Theorem, snapshot: &Snapshot, figure: &Figure) -> f64 {
    let construction = &theorem.construction;
    let unnamed = construction
        .ids()
        .filter(|&id| construction[id].name.is_none())
        .filter_map(|id| construction.as_point(id));
    let points = construction.named_points().map(|(point, _)| point).chain(unnamed);
    let points = points.take(POINTS_TO_JUDGE).map(|point| position(snapshot, point));
    let points: Vec<[f64; 2]> = points.collect();
    let distance = |a: [f64; 2], b: [f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
    let distances: Vec<f64> = (0..points.len())
        .flat_map(|i| (0..i).map(move |j| (i, j)))
        .map(|(i, j)| distance(points[i], points[j]))
        .collect();
    let size = distances.iter().copied().fold(1e-300, f64::max);
    let crowding: f64 =
        distances.iter().map(|&apart| (0.25 * size / apart.max(1e-3 * size)).ln().max(0.0)).sum();
    let thinness = theorem.triangles().map(|corners| {
        let [a, b, c] = corners.map(|corner| position(snapshot, corner));
        let area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).abs();
        (0.5 * distance(a, b).max(distance(b, c)).max(distance(c, a)).powi(2) / area)
            .max(1.0)
            .ln()
            .min(THINNEST)
    });
    let digits: f64 = figure
        .sample
        .parameters
        .iter()
        .map(|&(above, below)| (above.abs() as f64 + 4.0 * below as f64).ln())
        .sum();
    let fractions =
        points.iter().flatten().filter(|coordinate| (*coordinate - coordinate.round()).abs() > 1e-9).count();
    -(crowding + 2.0 * thinness.sum::<f64>() + digits + 0.1 * fractions as f64)
}

pub fn example(theorem: &Theorem, snapshot: Snapshot) -> Example {
    let construction = &theorem.construction;
    let points = construction.named_points().map(|(point, name)| ExamplePoint {
        name: name.to_owned(),
        at: position(&snapshot, point),
        exact: None,
        formulas: None,
    });
    let numbers = construction.ids().filter_map(|id| {
        match (&construction[id].name, construction[id].kind, snapshot.place(id)) {
            (Some(name), Kind::Number | Kind::Angle, Place::Value(value)) if value.is_finite() => {
                Some((name.clone(), value))
            }
            _ => None,
        }
    });
    Example { points: points.collect(), numbers: numbers.collect(), snapshot, figure: None }
}

/// Adds the exact coordinates of a figure on a component, as far as that is quick.
pub fn make_exact(
    example: &mut Example,
    theorem: &Theorem,
    translation: &Translation,
    space: &Rc<Space>,
    component: &Component,
    figure: &Figure,
) -> Result<(), Stop> {
    example.figure = Some(figure.clone());
    let work = allowance::EXACT_COORDINATES + 400 * space.statement.steps.len() as u64;
    // A polynomial in a cosine of high degree loses more digits than the figure has.
    let has_cosines = component
        .tower
        .generators()
        .iter()
        .any(|own| matches!(own.constant, Some(Constant::TwiceCosine { .. })));
    let attempt = component.tower.budget.attempt(work, || {
        let Some(mut exact) = Exact::new(space, component, figure)? else { return Ok(()) };
        for (shown, (point, _)) in example.points.iter_mut().zip(theorem.construction.named_points()) {
            if let Some([(x, x_value), (y, y_value)]) =
                exact.point(translation.point(point), translation.frame.coordinates)?
            {
                shown.exact = Some([x.to_string(), y.to_string()]);
                shown.formulas = Some([x, y]);
                if !has_cosines {
                    shown.at = [x_value, y_value];
                }
            }
        }
        Ok(())
    });
    // The figure is verified already, so running out of time here takes nothing from the verdict.
    match attempt {
        Err(Stop::Interrupted) => Err(Stop::Interrupted),
        _ => Ok(()),
    }
}

/// The most appealing figure of the cases at these places, with the place of its case. If it `shuns_accidents`,
/// a generic figure goes before any with small coordinates.
pub fn best_figure<'a, R: Reducer>(
    analysis: &'a Analysis<R>,
    places: &[usize],
    theorem: &Theorem,
    translation: &Translation,
    shuns_accidents: bool,
) -> Option<(usize, &'a Figure, Snapshot)> {
    let figures =
        places.iter().flat_map(|&place| analysis.figures[place].iter().map(move |figure| (place, figure)));
    let judged = figures.map(|(place, figure)| {
        let snapshot = Snapshot::of(translation, &figure.values);
        (
            (shuns_accidents && figure.sample.is_generic(), appeal(theorem, &snapshot, figure)),
            (place, figure, snapshot),
        )
    });
    judged.max_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(_, best)| best)
}

/// The same with exact coordinates.
pub fn best_example<R: Reducer>(
    analysis: &Analysis<R>,
    places: &[usize],
    theorem: &Theorem,
    translation: &Translation,
) -> Result<Option<Example>, Stop> {
    let Some((place, figure, snapshot)) = best_figure(analysis, places, theorem, translation, false) else {
        return Ok(None);
    };
    let case = analysis.case(place);
    let sharper = sharper_snapshot(figure, &case.space, &case.component, translation)?;
    let mut shown = example(theorem, sharper.unwrap_or(snapshot));
    make_exact(&mut shown, theorem, translation, &case.space, &case.component, figure)?;
    Ok(Some(shown))
}

/// The most appealing of some counterexamples with small coordinates and the survey's, if it `accepts` one.
pub fn small_counterexample(
    theorem: &Theorem,
    survey: &Survey,
    accepts: impl Fn(&Figure) -> Result<bool, Stop>,
    budget: &Budget,
) -> Result<Option<Example>, Stop> {
    let Some(seen) = survey.counterexample() else { return Ok(None) };
    let judged = |figure: Figure| {
        let snapshot = Snapshot::of(&survey.plain, &figure.values);
        (appeal(theorem, &snapshot, &figure), snapshot, figure)
    };
    let (mut sampler, mut found) = (Sampler::new(&survey.space, None, budget), vec![judged(seen.clone())]);
    let starts_freely = survey
        .space
        .statement
        .steps
        .iter()
        .take_while(|step| !step.is_choice())
        .filter(|step| step.is_parameter())
        .take(4);
    if starts_freely.filter(|step| matches!(step, Step::Parameter { domain: Domain::Real, .. })).count() == 4
    {
        // The first point at the origin, and the second on the x-axis.
        sampler.pin(&[0, 1, 3].map(|place| (Var(place), 0.0)));
    }
    for draw in 0..DRAWS {
        if draw == DRAWS / 2 {
            sampler.pin(&[]);
        }
        let figure = sampler.next(Style::Small(4 + draw as i64 / 8), 8)?;
        found.extend(
            figure.filter(|figure| figure.is_certain() && figure.refutes == seen.refutes).map(judged),
        );
        if found.len() > CANDIDATES {
            break;
        }
    }
    found.order_by(|a, b| a.0.total_cmp(&b.0));
    let (snapshot, figure) = loop {
        match found.pop() {
            Some((_, snapshot, figure)) if accepts(&figure)? => break (snapshot, figure),
            Some(_) => {}
            None => return Ok(None),
        }
    };
    let mut example = example(theorem, snapshot);
    make_exact(
        &mut example,
        theorem,
        &survey.plain,
        &survey.space,
        &Component::whole(&survey.space, Vec::new(), budget)?,
        &figure,
    )?;
    Ok(Some(example))
}

/// The same figure with more digits, if solving the chain of its component has cancelled some that are shown.
pub fn sharper_snapshot(
    figure: &Figure,
    space: &Space,
    component: &Component,
    translation: &Translation,
) -> Result<Option<Snapshot>, Stop> {
    const SHOWN_ERROR: f64 = 1e-10;
    if component.chain.is_empty() || figure.error < SHOWN_ERROR {
        return Ok(None);
    }
    let mut sampler = Sampler::new(space, Some(component), component.tower.budget);
    while sampler.bits() <= figure.bits && sampler.sharpen() {}
    let is_the_same = |again: &Figure| {
        again.values.iter().zip(&figure.values).all(|(new, old)| (new - old).norm() <= 4.0 * figure.error)
    };
    Ok(sampler
        .replay(&figure.sample)?
        .filter(is_the_same)
        .map(|again| Snapshot::of(translation, &again.values)))
}
