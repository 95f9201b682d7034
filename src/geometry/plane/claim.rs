//! Claims as polynomials, and their use as hypotheses and conclusions.

use super::{Plane, Term};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step};
use crate::geometry::{Condition, ObjectId};

/// Holds when all of its parts do.
#[derive(Clone, Default)]
pub struct Claim<'a> {
    pub zero: Vec<Term<'a>>,
    /// Terms in sign variables alone, which are zero.
    pub signs: Vec<Term<'a>>,
    pub positive: Vec<Term<'a>>,
    pub nonzero: Option<(Term<'a>, Condition)>,
    /// If there are any, the equations mean the claim only where one of these is not zero.
    pub proper: Vec<(Term<'a>, Condition)>,
    /// Where all of `proper` are zero, the claim holds only if this is zero too.
    pub otherwise: Option<Term<'a>>,
}

impl<'a> Claim<'a> {
    pub fn zero(terms: impl IntoIterator<Item = Term<'a>>) -> Self {
        Claim { zero: terms.into_iter().collect(), ..Claim::default() }
    }

    pub fn positive(terms: impl IntoIterator<Item = Term<'a>>) -> Self {
        Claim { positive: terms.into_iter().collect(), ..Claim::default() }
    }
}

impl<'a> Plane<'a> {
    /// A term that is zero unless the equations hold for the wrong reason.
    fn impropriety(&mut self, claim: &Claim<'a>) -> Option<Term<'a>> {
        let mut all_zero = self.integer(1);
        for (term, condition) in &claim.proper {
            let of = all_zero * *term;
            let (var, is_nonzero) = self.sheet.new_variable();
            self.require(Relation::Proviso, of, Some(condition.clone()));
            self.push(Step::Indicator { var, of: of.formula });
            all_zero = all_zero - is_nonzero;
        }
        (!claim.proper.is_empty()).then(|| claim.otherwise.map_or(all_zero, |otherwise| all_zero * otherwise))
    }

    /// The formulas that are all zero exactly where an equational claim holds.
    pub fn conclusion(&mut self, claim: &Claim<'a>) -> Vec<Formula> {
        let impropriety = self.impropriety(claim);
        claim.zero.iter().chain(&claim.signs).chain(&impropriety).map(|term| term.formula).collect()
    }

    pub fn assume(&mut self, claim: &Claim<'a>) {
        if let Some((term, condition)) = claim.proper.first().or(claim.nonzero.as_ref()) {
            self.require_nonzero(*term, condition.clone());
        }
        for (relation, terms) in [
            (Relation::Positive, &claim.positive),
            (Relation::Zero, &claim.zero),
            (Relation::ZeroBySigns, &claim.signs),
        ] {
            for &term in
                terms.iter().filter(|term| relation == Relation::Positive || term.formula != Formula::ZERO)
            {
                self.require(relation, term, None);
            }
        }
    }

    pub fn negation(&mut self, claim: &Claim<'a>, name: ObjectId) -> Claim<'a> {
        if let Some((term, _)) = claim.nonzero {
            return Claim::zero([term]);
        }
        let mut faults: Vec<_> = claim.zero.iter().chain(&claim.signs).copied().collect();
        faults.extend(self.impropriety(claim));
        for &term in &claim.positive {
            let sign = self.sign(
                term,
                Condition::Other("the figure is not on the border of those where {0}", vec![name]),
            );
            faults.push(self.integer(1) - sign);
        }
        let fault = match faults[..] {
            [only] => only,
            _ => faults.iter().fold(self.integer(0), |sum, fault| sum + fault.squared()),
        };
        Claim {
            nonzero: Some((fault, Condition::Other("it is not so that {0}", vec![name]))),
            ..Claim::default()
        }
    }
}
