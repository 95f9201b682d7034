//! Finds the parameters that put objects where a prover's example, or the author, has them.

use super::model::{Figure, Model, Site, Sort};
use super::pair::{Bounds, Pair};
use super::program::ROUNDING;
use super::solve::{Aim, Equations, solve};
use crate::budget::{Budget, Stop};
use crate::figure::Place;
use crate::geometry::ObjectId;

/// Fits the objects one by one, in the order of the construction. Those without a target stay as in `start`.
pub fn fit(
    model: &Model,
    start: &[f64],
    targets: &[(ObjectId, Place)],
    budget: &Budget,
) -> Result<Figure, Stop> {
    let points = targets.iter().filter_map(|(_, place)| match place {
        Place::Point(at) => Some(Pair::from(*at)),
        _ => None,
    });
    let size = Some(Bounds::of(points).longer_side() / 2.0).filter(|size| size.is_normal()).unwrap_or(1.0);
    let mut figure = Figure { parameters: start.to_vec(), size };
    for &(id, target) in targets {
        budget.spend(model.parameters.len() as u64)?;
        fit_object(model, &mut figure, id, target, budget)?;
        // Rounding knows a sum to be zero by the size of its terms, which it cannot do for a coordinate alone.
        for place in model.parameters_of(id) {
            if figure.parameters[place].abs() < 1e-9 * model.parameters[place].stride(size) {
                figure.parameters[place] = 0.0;
            }
        }
    }
    Equations::of(model).settle(&mut figure, budget)?;
    Ok(figure)
}

fn fit_object(
    model: &Model,
    figure: &mut Figure,
    id: ObjectId,
    target: Place,
    budget: &Budget,
) -> Result<(), Stop> {
    let own: Vec<usize> = model.parameters_of(id).collect();
    let Some(&first) = own.first() else { return Ok(()) };
    let mut strides = vec![0.0; model.parameters.len()];
    own.iter().for_each(|&place| strides[place] = model.parameters[place].stride(figure.size));
    let (first_now, size) = (figure.parameters[first], figure.size);
    let starts = match model.parameters[first].sort {
        Sort::Choice => vec![1.0, -1.0],
        Sort::Radians => vec![0.5, 2.6, -1.6],
        _ => vec![first_now],
    };
    let residuals = |registers: &[f64]| misfit(model.site_in(id, registers), target, size);
    let mut best = f64::INFINITY;
    for start in starts {
        let mut parameters = figure.parameters.clone();
        parameters[first] = start;
        solve(Aim::Nearest, &model.program, &mut parameters, &strides, residuals, budget)?;
        let error: f64 =
            residuals(&model.program.run(&parameters, ROUNDING)).iter().map(|part| part * part).sum();
        if error < best {
            (best, figure.parameters) = (error, parameters);
        }
    }
    Ok(())
}

/// Numbers that are all zero where the site is the target.
fn misfit(site: Site<f64>, target: Place, size: f64) -> Vec<f64> {
    match (site, target) {
        (Site::Point(at), Place::Point(wanted)) => {
            (at - wanted.into()).parts().map(|part| part / size).to_vec()
        }
        (Site::Line { anchor, direction }, Place::Line { anchor: through, direction: wanted }) => {
            vec![direction.cross(Pair::from(wanted).unit()), direction.cross(anchor - through.into()) / size]
        }
        (Site::Circle { center, radius }, Place::Circle { center: wanted, radius: wanted_radius }) => {
            [center.x - wanted[0], center.y - wanted[1], radius - wanted_radius]
                .map(|part| part / size)
                .to_vec()
        }
        (Site::Value(value), Place::Value(wanted)) => vec![value - wanted],
        _ => Vec::new(),
    }
}
