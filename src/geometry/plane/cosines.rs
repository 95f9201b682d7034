//! Cosines of constant angles, as polynomials in one algebraic number `c = 2·cos(360°/N)`.
//!
//! With `T(k) = 2·cos(k·360°/N)`, the identity `T(j + k) = T(j)·T(k) − T(k − j)` gives them all.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::{Sheet, Term};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Constant, Step};
use crate::budget::Stop;
use crate::poly::Var;

/// The greatest `N`: enough for all quarters of a degree.
const MAX_ORDER: u32 = 1440;

#[derive(Default)]
pub(super) struct Cosines<'a> {
    /// By the share of a full turn, from 0 to 1/2.
    wanted: Vec<(BigRational, Var, Term<'a>)>,
}

impl<'a> Cosines<'a> {
    pub fn of(&mut self, degrees: &BigRational, sheet: &'a Sheet) -> Term<'a> {
        let turns = degrees / BigRational::from_integer(360.into());
        let share = num_traits::abs(&turns - turns.round());
        match share.denom().to_u32() {
            Some(1) => return sheet.fraction(1, 1),
            Some(2) => return sheet.fraction(-1, 1),
            Some(3) => return sheet.fraction(-1, 2),
            Some(4) => return sheet.fraction(0, 1),
            Some(6) => return sheet.fraction(1, 2),
            _ => {}
        }
        if let Some((_, _, term)) = self.wanted.iter().find(|(known, ..)| *known == share) {
            return *term;
        }
        let (var, term) = sheet.new_variable();
        self.wanted.push((share, var, term));
        term
    }

    /// The steps that define every cosine asked for.
    pub fn steps(&self, sheet: &'a Sheet) -> Result<Vec<Step>, Stop> {
        if self.wanted.is_empty() {
            return Ok(Vec::new());
        }
        let too_fine = Stop::Limit("the fineness of constant angles");
        let order = self.wanted.iter().try_fold(1, |order: u32, (share, ..)| {
            let own = share.denom().to_u32().filter(|&own| own <= MAX_ORDER);
            own.map(|own| order.lcm(&own)).filter(|&order| order <= MAX_ORDER).ok_or(too_fine)
        })?;
        let (var, generator) = sheet.new_variable();
        let mut steps = vec![Step::Constant { var, value: Constant::TwiceCosine { order } }];
        let mut twice = vec![sheet.fraction(2, 1), generator];
        for (share, var, _) in &self.wanted {
            let multiple = (share * BigRational::from_integer(order.into())).to_usize().ok_or(too_fine)?;
            while twice.len() <= multiple {
                // Doubling formulas keep the formulas shallow, and so their intervals narrow.
                let (low, high) = (twice.len() / 2, twice.len().div_ceil(2));
                twice.push(twice[low] * twice[high] - twice[high - low]);
            }
            steps.push(Step::Quotient {
                var: *var,
                numerator: twice[multiple].halved().formula,
                denominator: Formula::ONE,
            });
        }
        Ok(steps)
    }
}
