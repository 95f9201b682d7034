//! Improves the example of a case without leaving the case.
//!
//! Cases differ by the signs of simple things, so no such sign may change: how three points are oriented,
//! whether their angles are acute, which of two sides is longer, whether a point is within a circle, and every
//! sign that the statement takes. Choices of roots stay, and so does the truth of the claims.

use super::model::{Figure, Site};
use super::program::{Instruction, Operator, ROUNDING};
use super::search::{POLISH, Search};
use crate::budget::Stop;

/// Beyond this the triples of points are too many, and the example is drawn as it is.
const MAX_POINTS: usize = 40;
/// In strides: short enough that a step seldom passes through another case and back.
const REACH: f64 = 0.5;

pub fn tidy(search: &mut Search, example: Figure) -> Result<Figure, Stop> {
    let (theorem, model, budget) = (search.theorem, search.model, search.budget);
    let construction = &theorem.construction;
    let named: Vec<_> = construction.named_points().map(|(point, _)| point).collect();
    if named.len() > MAX_POINTS {
        return Ok(example);
    }
    let signature = |figure: &Figure| -> Result<(bool, Vec<f64>), Stop> {
        budget.spend(model.program.work() + 4 * named.len().pow(3) as u64)?;
        let registers = model.program.run(&figure.parameters, ROUNDING);
        let is_sign = |place: &usize| {
            matches!(model.program.instructions[*place], Instruction::Apply(Operator::Sign, ..))
        };
        let mut signs: Vec<f64> =
            (0..registers.len()).filter(is_sign).map(|place| registers[place]).collect();
        let mut compare = |a: f64, b: f64, scale: f64| {
            signs.push(if (a - b).abs() > 1e-6 * scale { (a - b).signum() } else { 0.0 })
        };
        let sites = named.iter().map(|&point| model.site_in(point, &registers));
        let points: Vec<_> =
            sites.filter_map(|site| if let Site::Point(at) = site { Some(at) } else { None }).collect();
        let square = figure.size * figure.size;
        for (place, &b) in points.iter().enumerate() {
            for (&a, &c) in points.iter().flat_map(|a| points[..place].iter().map(move |c| (a, c))) {
                compare((b - a).cross(c - a), 0.0, square);
                compare((b - a).dot(c - a), 0.0, square);
                compare((b - a).length(), (c - a).length(), figure.size);
            }
        }
        for site in construction.ids().map(|id| model.site_in(id, &registers)) {
            match site {
                Site::Circle { center, radius } => {
                    points.iter().for_each(|&at| compare((at - center).length(), radius, figure.size));
                }
                Site::Line { anchor, direction } => {
                    points.iter().for_each(|&at| compare(direction.cross(at - anchor), 0.0, figure.size));
                }
                Site::Value(value) => compare(value, 0.0, 0.0),
                _ => {}
            }
        }
        Ok((model.program.claims_hold(&registers), signs))
    };
    let (holds, signs) = signature(&example)?;
    // An example with small coordinates is full of accidental zeros, which may become either sign.
    let stays = |figure: &Figure| {
        let (now_holds, now) = signature(figure)?;
        Ok(now_holds == holds && signs.iter().zip(now).all(|(&before, now)| before == 0.0 || before == now))
    };
    // The critic takes what is exactly so to be forced, so those zeros are shaken off first.
    let example = Some(search.nearby(&example)?).filter(|moved| stays(moved) == Ok(true)).unwrap_or(example);
    let critic = search.critic(&example)?;
    let mut best = search.judge(&critic, example)?;
    for _ in 0..2 {
        best = search.climb(&critic, best, (POLISH, REACH), stays)?;
    }
    Ok(best.1)
}
