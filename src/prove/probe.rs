//! Which simple equations between named points hold throughout a case.

use std::ops::{Mul, Neg, Sub};

use crate::algebra::cases::{Case, Reducer};
use crate::budget::Stop;
use crate::geometry::PointId;
use crate::translate::{Predicate, Translation, Vocabulary};

/// Decides equations in a case: modulo a prime first if its coordinates are Cartesian, and exactly where that gives zero.
pub(super) struct Probe<'a, 'b, R> {
    pub case: Case<'b, R>,
    translation: &'a Translation,
    residues: Vec<(PointId, [Residue; 2])>,
}

impl<'a, 'b, R: Reducer> Probe<'a, 'b, R> {
    pub fn new(
        case: &Case<'b, R>,
        translation: &'a Translation,
        vocabulary: &Vocabulary,
    ) -> Result<Self, Stop> {
        let mut case = case.clone();
        let formulas = vocabulary.points.iter().flat_map(|&point| translation.point(point));
        let coordinates: Vec<_> =
            formulas.map(|formula| case.remainder(formula)).collect::<Result<_, _>>()?;
        let residues = if case.space.is_real() { case.tower.residues(&coordinates)? } else { None };
        let residues = residues.map_or_else(Vec::new, |found| {
            let pairs = found
                .values
                .chunks(2)
                .map(|pair| [0, 1].map(|axis| Residue { value: pair[axis], prime: found.prime }));
            vocabulary.points.iter().copied().zip(pairs).collect()
        });
        Ok(Probe { case, translation, residues })
    }

    pub fn satisfies(&mut self, predicate: Predicate) -> Result<bool, Stop> {
        self.case.tower.budget.spend(20)?;
        let residue = |point: PointId| {
            self.residues
                .iter()
                .find(|(known, _)| *known == point)
                .map_or(self.residues[0].1, |(_, pair)| *pair)
        };
        if !self.residues.is_empty() && predicate.value(residue).value != 0 {
            return Ok(false);
        }
        let (formulas, values) = Predicate::formulas(self.translation, &[(predicate, true)]);
        self.case.reducer.clone().vanishes(values[0], &formulas, &self.case.tower)
    }
}

#[derive(Clone, Copy)]
struct Residue {
    value: u64,
    prime: u64,
}

impl Mul for Residue {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Residue { value: self.value * other.value % self.prime, ..self }
    }
}

impl Sub for Residue {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Residue { value: (self.value + self.prime - other.value) % self.prime, ..self }
    }
}

impl Neg for Residue {
    type Output = Self;

    fn neg(self) -> Self {
        Residue { value: 0, ..self } - self
    }
}
