//! Which simple equations between named points hold throughout a case.

use std::ops::{Mul, Neg, Sub};

use crate::algebra::cases::{Case, Reducer};
use crate::budget::Stop;
use crate::geometry::PointId;
use crate::poly::PrimeField;
use crate::translate::{Predicate, Translation, Vocabulary};

/// Decides equations in a case: modulo a prime first if its coordinates are Cartesian, and exactly where that gives zero.
pub struct Probe<'a, 'b, R> {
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
        let point = if case.space.is_real() { case.tower.point()? } else { None };
        let mut residues = Vec::new();
        for (&id, point) in vocabulary.points.iter().zip(point.iter().cycle()) {
            let mut residue = |formula| -> Result<Option<Residue>, Stop> {
                let coordinate = case.remainder(formula)?;
                Ok(case.tower.residue(&coordinate, point)?.map(|value| Residue { value, field: point.field }))
            };
            let [x, y] = translation.point(id);
            residues.extend(residue(x)?.zip(residue(y)?).map(|pair| (id, pair.into())));
        }
        if residues.len() < vocabulary.points.len() {
            residues.clear();
        }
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
    field: PrimeField,
}

impl Mul for Residue {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Residue { value: self.field.mul(self.value, other.value), ..self }
    }
}

impl Sub for Residue {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Residue { value: self.field.sub(self.value, other.value), ..self }
    }
}

impl Neg for Residue {
    type Output = Self;

    fn neg(self) -> Self {
        Residue { value: 0, ..self } - self
    }
}
