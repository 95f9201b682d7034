//! Conditions that set a degenerate case aside. The proof's real figure must meet each of them.

use super::cases::Case;
use super::writer::Writer;
use crate::budget::Stop;
use crate::certificate::format::{End, Exclusion};
use crate::certificate::number;
use crate::figure::Snapshot;
use crate::poly::{Poly, Var};
use crate::prove::examples::position;
use crate::prove::probe::Probe;
use crate::translate::{Predicate, Vocabulary};

/// A value in the figure that is smaller than this may be zero.
const NEGLIGIBLE: f64 = 1e-9;

fn exclusion(predicate: Predicate) -> Option<Exclusion> {
    Some(match predicate {
        Predicate::Coincide(points) => Exclusion::Coincide(points.map(number)),
        Predicate::Collinear(points) => Exclusion::Collinear(points.map(number)),
        Predicate::EqualLengths(points) => Exclusion::EqualLengths(points.map(number)),
        Predicate::Parallel(points) => Exclusion::Parallel(points.map(number)),
        Predicate::Perpendicular(points) => Exclusion::Perpendicular(points.map(number)),
        Predicate::Concyclic(points) => Exclusion::Concyclic(points.map(number)),
        _ => return None,
    })
}

impl<'a> Writer<'a> {
    pub fn is_listed(&self, text: &str) -> bool {
        self.outcome.conditions.iter().any(|condition| condition.text == text)
    }

    /// Ends the case by a condition that the outcome lists, or that was added before.
    pub fn listed_exclusion(&mut self, case: &Case<'a>) -> Result<Option<End>, Stop> {
        if case.component.is_whole() {
            return Ok(None);
        }
        let is_listed =
            |predicate: &Predicate| self.is_listed(&predicate.words(&self.theorem.construction, false));
        let listed = self
            .listed
            .clone()
            .unwrap_or_else(|| self.unmet_equations().into_iter().filter(is_listed).collect());
        let found = self.first_satisfied(case, &listed)?;
        self.listed = Some(listed);
        Ok(found.and_then(exclusion).map(|found| End::Excluded(self.exclude(found))))
    }

    /// Ends the case by any equation of it that the figure does not satisfy.
    pub fn new_exclusion(&mut self, case: &Case<'a>) -> Result<Option<End>, Stop> {
        if case.component.is_whole() {
            return Ok(None);
        }
        if let Some(found) = self.first_satisfied(case, &self.unmet_equations())? {
            self.listed.get_or_insert_default().push(found);
            return Ok(exclusion(found).map(|found| End::Excluded(self.exclude(found))));
        }
        if let Some(slope) =
            case.component.infinite.iter().find(|&&slope| self.parameter(slope).abs() > NEGLIGIBLE)
        {
            return Ok(Some(End::Excluded(self.exclude(Exclusion::Infinite(slope.index())))));
        }
        let mut chain: Vec<&Poly> = case.component.chain.iter().map(|(_, poly)| poly).collect();
        chain.retain(|poly| poly.vars().into_iter().all(|var| case.tower.level_of(var).is_none()));
        chain.sort_by_key(|poly| poly.len());
        Ok(chain.into_iter().find_map(|poly| self.exclude_zeros(poly)).map(End::Excluded))
    }

    /// The place of the condition that a polynomial in the parameters is not zero, if the figure meets it.
    pub fn exclude_zeros(&mut self, poly: &Poly) -> Option<usize> {
        let terms = poly.terms().map(|term| {
            term.powers().fold(term.coefficient().to_f64(), |product, (var, power)| {
                product * self.parameter(var).powi(power as i32)
            })
        });
        let (sum, size) = terms.fold((0.0, 0.0), |(sum, size), term: f64| (sum + term, size + term.abs()));
        (f64::abs(sum) > NEGLIGIBLE * f64::max(size, 1.0)).then(|| {
            let id = self.table.intern(poly.clone());
            self.exclude(Exclusion::Zero(id))
        })
    }

    fn exclude(&mut self, exclusion: Exclusion) -> usize {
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

    /// The equations on named points that are false in the figure, the simplest first.
    fn unmet_equations(&self) -> Vec<Predicate> {
        let Some(figure) = self.basis.holding.first() else { return Vec::new() };
        let snapshot = Snapshot::of(&self.translation, &figure.values);
        let mut equations = Vocabulary::of(self.theorem).equations();
        equations.retain(|equation| equation.value(|point| position(&snapshot, point)).abs() > NEGLIGIBLE);
        equations
    }

    fn first_satisfied(&self, case: &Case<'a>, equations: &[Predicate]) -> Result<Option<Predicate>, Stop> {
        let mut probe = Probe::new(case, &self.translation, &Vocabulary::of(self.theorem))?;
        for &equation in equations {
            if probe.satisfies(equation)? {
                return Ok(Some(equation));
            }
        }
        Ok(None)
    }
}
