//! The conditions that set figures aside. The proof's real figure must meet each of them.

use super::cases::Case;
use super::writer::Writer;
use crate::algebra::statement::Step;
use crate::budget::Stop;
use crate::certificate::format::{End, Exclusion};
use crate::certificate::{excludable, number};
use crate::poly::{Poly, Var};
use crate::prove::conditions::{Ground, Listed};
use crate::prove::degeneracy::{Degeneracies, Degeneracy};
use crate::sort::Sort;

/// A value in the figure that is smaller than this may be zero.
const NEGLIGIBLE: f64 = 1e-9;

impl From<Degeneracy> for Exclusion {
    fn from(degeneracy: Degeneracy) -> Exclusion {
        match degeneracy {
            Degeneracy::Coincide(points) => Exclusion::Coincide(points.map(number)),
            Degeneracy::Collinear(points) => Exclusion::Collinear(points.map(number)),
        }
    }
}

impl<'a> Writer<'a> {
    /// Takes over what the prover excluded. Only a `proved` rests on the figures that were not examined.
    pub fn adopt_exclusions(&mut self, listed: &[Listed]) {
        let basis = self.basis;
        self.exclusions.extend(basis.provisos.iter().map(|&step| Exclusion::Step(step)));
        self.exclusions.extend(basis.excluded.iter().map(|&own| Exclusion::from(own)));
        for own in if self.is_proved { listed } else { &[] } {
            let exclusion = match &own.ground {
                Ground::UnexaminedStep(step, _) => Exclusion::Step(*step),
                Ground::UnexaminedZeros(poly) => self.of_unexamined(poly),
                Ground::Step(_) | Ground::Degenerate(_) => continue,
            };
            self.exclude(exclusion);
        }
    }

    /// `poly` is in the statement's variables: a cosine plus one, or parameters and constants.
    fn of_unexamined(&mut self, poly: &Poly) -> Exclusion {
        let (space, mut constants) = (&self.space, Vec::new());
        for step in &space.statement.steps {
            match *step {
                Step::Turn { slope, cos, .. } if poly.contains(cos) => {
                    return Exclusion::Infinite(space.place(slope).index());
                }
                Step::Constant { var, .. } => constants.push(var),
                _ => {}
            }
        }
        let in_tower = |var: Var| match constants.iter().position(|&own| own == var) {
            Some(level) => Var((space.parameters.len() + level) as u32),
            None => space.place(var),
        };
        Exclusion::Zero(self.table.intern(poly.rename(in_tower).primitive()))
    }

    /// Ends the case by an exclusion of parameters or of a step, if one rules it out as far as it was followed.
    pub fn excluded_so_far(&self, case: &mut Case<'a>) -> Result<Option<End>, Stop> {
        let infinite = case.component.infinite.clone();
        for (place, &exclusion) in self.exclusions.iter().enumerate() {
            let is_excluded = match exclusion {
                Exclusion::Infinite(slope) => infinite.contains(&Var(slope as u32)),
                Exclusion::Zero(id) => {
                    let poly = &self.table.polys()[id];
                    !infinite.iter().any(|&slope| poly.contains(slope))
                        && case.component.value_of(poly)?.is_zero()
                }
                Exclusion::Step(index) if index < case.next => excludable(&self.space.statement.steps[index])
                    .map_or(Ok(false), |own| case.vanishes(own))?,
                _ => false,
            };
            if is_excluded {
                return Ok(Some(End::Excluded(place)));
            }
        }
        Ok(None)
    }

    /// Ends a case if it has a degeneracy that is excluded.
    pub fn excluded_as_degenerate(&self, case: &Case<'a>) -> Result<Option<End>, Stop> {
        if self.basis.excluded.is_empty() {
            return Ok(None);
        }
        let Degeneracies(own) = Degeneracies::of(case, self.theorem, self.translation)?;
        let is_own = |exclusion: &Exclusion| own.iter().any(|&degeneracy| *exclusion == degeneracy.into());
        Ok(self.exclusions.iter().position(is_own).map(End::Excluded))
    }

    /// Ends the case by any equation of its component that the figure does not satisfy.
    pub fn new_exclusion(&mut self, case: &Case<'a>) -> Option<End> {
        if let Some(slope) =
            case.component.infinite.iter().find(|&&slope| self.parameter(slope).abs() > NEGLIGIBLE)
        {
            return Some(End::Excluded(self.exclude(Exclusion::Infinite(slope.index()))));
        }
        let mut chain: Vec<&Poly> = case.component.chain.iter().map(|(_, poly)| poly).collect();
        chain.retain(|poly| poly.vars().into_iter().all(|var| case.tower.level_of(var).is_none()));
        chain.order_by_key(|poly| poly.len());
        chain.into_iter().find_map(|poly| self.exclude_zeros(poly)).map(End::Excluded)
    }

    /// The place of the condition that a polynomial in the parameters is not zero, if the verdict needs it and the
    /// figure meets it.
    pub fn exclude_zeros(&mut self, poly: &Poly) -> Option<usize> {
        let terms = poly.terms().map(|term| {
            term.powers().fold(term.coefficient().to_f64(), |product, (var, power)| {
                product * self.parameter(var).powi(power as i32)
            })
        });
        let (sum, size) = terms.fold((0.0, 0.0), |(sum, size), term: f64| (sum + term, size + term.abs()));
        (self.is_proved && f64::abs(sum) > NEGLIGIBLE * f64::max(size, 1.0)).then(|| {
            let id = self.table.intern(poly.clone());
            self.exclude(Exclusion::Zero(id))
        })
    }

    pub fn exclude(&mut self, exclusion: Exclusion) -> usize {
        self.exclusions.iter().position(|&known| known == exclusion).unwrap_or_else(|| {
            self.exclusions.push(exclusion);
            self.exclusions.len() - 1
        })
    }

    /// Its value in the figure; not a number if there is no figure.
    fn parameter(&self, place: Var) -> f64 {
        self.basis
            .holding
            .first()
            .map_or(f64::NAN, |figure| figure.values[self.space.parameters[place.index()].index()].re)
    }
}
