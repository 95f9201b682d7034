//! The real figures that the hints of a theorem may stand for.
//!
//! Hints are rough and may leave objects out. So each figure is fitted to hints that are shaken a little, and
//! what they leave open is drawn at random.

use super::compile::compile;
use super::conic::Quadric;
use super::fit::fit;
use super::model::{Figure, Model, Site, Sort};
use super::pair::{Bounds, Pair};
use super::search::Search;
use super::solve::{Aim, solve};
use crate::budget::{Budget, Stop};
use crate::figure::{Place, Snapshot};
use crate::geometry::{Definition, Kind, ObjectId, Theorem};
use crate::random::Random;
use crate::sort::Sort as _;

/// As parts of the picture's size: how far hints are shaken, and how far from its hint a point may end.
const SHAKE: f64 = 0.01;
const LEEWAY: f64 = 0.1;
/// How often the hints are fitted, and how often the rest is drawn anew for each fit.
const FITS: usize = 10;
const COMPLETIONS: usize = 8;

pub struct LikeFigure {
    pub snapshot: Snapshot,
    pub claims_hold: bool,
}

/// Up to so many figures that meet the hypotheses and have their points near the hints.
pub fn figures_like_the_picture(
    theorem: &Theorem,
    wanted: usize,
    budget: &Budget,
) -> Result<Vec<LikeFigure>, Stop> {
    let mut hints: Vec<(ObjectId, Pair)> =
        theorem.hints.iter().map(|&(point, at)| (point.into(), at.into())).collect();
    hints.order_by_key(|(id, _)| *id);
    let places: Vec<Pair> = hints.iter().map(|&(_, at)| at).collect();
    let size = Bounds::of(places.iter().copied()).longer_side();
    if !size.is_normal() {
        return Ok(Vec::new());
    }
    let model = compile(theorem, budget)?;
    let (search, random) = (Search::new(theorem, &model, budget), Random::new(0));
    let mut picture = Picture { search, random, hints, size, center: Pair::mean(&places) };
    let mut found = Vec::new();
    for _ in 0..FITS {
        let mut figure = picture.fitted()?;
        for _ in 0..COMPLETIONS {
            found.extend(picture.judged(figure.clone())?);
            if found.len() == wanted {
                return Ok(found);
            }
            if !picture.complete(&mut figure.parameters) {
                break;
            }
        }
    }
    Ok(found)
}

struct Picture<'a, 'm> {
    search: Search<'a, 'm>,
    random: Random,
    /// In the order of the construction.
    hints: Vec<(ObjectId, Pair)>,
    size: f64,
    center: Pair,
}

impl Picture<'_, '_> {
    /// Draws the parameters of the objects without a hint anew, and tells whether there are any.
    fn complete(&mut self, parameters: &mut [f64]) -> bool {
        let (construction, model) = (&self.search.theorem.construction, self.search.model);
        let (drawn, mut has_any) = (self.search.sample(), false);
        for id in
            construction.ids().filter(|id| self.hints.binary_search_by_key(id, |(own, _)| *own).is_err())
        {
            let object = &construction[id];
            let is_placed = matches!(object.definition, Definition::Free)
                && matches!(object.kind, Kind::Point | Kind::Circle);
            for (axis, place) in model.parameters_of(id).enumerate() {
                let origin = self.center.parts().get(axis).copied().filter(|_| is_placed).unwrap_or(0.0);
                parameters[place] = match model.parameters[place].sort {
                    Sort::Length | Sort::PositiveLength => {
                        origin + drawn.parameters[place] / drawn.size * 1.5 * self.size
                    }
                    _ => drawn.parameters[place],
                };
                has_any = true;
            }
        }
        has_any
    }

    fn fitted(&mut self) -> Result<Figure, Stop> {
        let (model, budget) = (self.search.model, self.search.budget);
        budget.spend((model.sites.len() * model.parameters.len()) as u64)?;
        let mut start = self.search.sample().parameters;
        self.complete(&mut start);
        let mut shaken =
            |at: Pair| at.map(|part| part + SHAKE * self.size * self.random.real(-1.0, 1.0)).parts();
        let targets: Vec<_> = self.hints.iter().map(|&(id, at)| (id, Place::Point(shaken(at)))).collect();
        let mut figure = fit(model, &start, &targets, budget)?;
        let registers = self.search.run(&model.program, &mut figure)?;
        if !self.is_near(&registers) {
            // A hint for a constructed point may be all that places the points it is made from.
            let strides: Vec<f64> = model.parameters.iter().map(|own| own.stride(figure.size)).collect();
            let misfits = |registers: &[f64]| self.misfits(registers).flat_map(Pair::parts).collect();
            solve(Aim::Nearest, &model.program, &mut figure.parameters, &strides, misfits, budget)?;
        }
        Ok(figure)
    }

    /// From each hint to its point, in sizes of the picture.
    fn misfits(&self, registers: &[f64]) -> impl Iterator<Item = Pair> {
        self.hints.iter().map(|&(id, hint)| match self.search.model.site_in(id, registers) {
            Site::Point(at) => (at - hint).map(|part| part / self.size),
            _ => [f64::NAN; 2].into(),
        })
    }

    fn is_near(&self, registers: &[f64]) -> bool {
        self.misfits(registers).all(|misfit| misfit.length() <= LEEWAY)
    }

    fn judged(&self, mut figure: Figure) -> Result<Option<LikeFigure>, Stop> {
        let (theorem, model) = (self.search.theorem, self.search.model);
        let registers = self.search.run(&model.program, &mut figure)?;
        let is_figure = model.program.failures(&registers) == 0
            && model.points_in(&registers).iter().all(|at| at.is_finite());
        Ok((is_figure && self.is_near(&registers)).then(|| LikeFigure {
            snapshot: snapshot(theorem, model, &registers),
            claims_hold: model.program.claims_hold(&registers),
        }))
    }
}

fn snapshot(theorem: &Theorem, model: &Model, registers: &[f64]) -> Snapshot {
    let place = |id: ObjectId| match model.site_in(id, registers) {
        Site::Point(at) => Place::Point(at.parts()),
        Site::Line { anchor, direction } => {
            Place::Line { anchor: anchor.parts(), direction: direction.parts() }
        }
        Site::Circle { center, radius } => Place::Circle { center: center.parts(), radius },
        Site::Conic(Quadric { anchor, mean, skew, normal }) => {
            Place::Conic { anchor: anchor.parts(), mean, skew: skew.parts(), normal: normal.parts() }
        }
        Site::Value(value) => Place::Value(value),
        Site::None => Place::None,
    };
    Snapshot(theorem.construction.ids().map(place).collect())
}
