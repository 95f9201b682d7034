//! Claims as polynomials, and their use as hypotheses and conclusions.

use std::rc::Rc;

use super::{Measure, Plane, Term};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step};
use crate::geometry::Condition;

/// Holds when all of its parts do, or if it is negated, when some part does not.
#[derive(Clone, Default)]
pub struct Claim<'a> {
    pub zero: Vec<Term<'a>>,
    pub positive: Vec<Term<'a>>,
    pub nonnegative: Vec<Term<'a>>,
    /// An angle that is zero or positive as a real number. A claim that has one has no other part.
    pub angle: Option<(Measure<'a>, AngleIs)>,
    pub proper: Option<Proper<'a>>,
    /// Claims with a connective between them. A claim that has them has no other part.
    pub compound: Option<Compound<'a>>,
    pub is_negated: bool,
}

#[derive(Clone)]
pub enum Compound<'a> {
    All(Rc<[Claim<'a>]>),
    Any(Rc<[Claim<'a>]>),
    /// A premise and a conclusion.
    Implication(Rc<[Claim<'a>; 2]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AngleIs {
    Zero,
    Positive,
}

/// Equations may hold for the wrong reason: those of points on a circle hold for points on a line too.
#[derive(Clone)]
pub struct Proper<'a> {
    /// The equations mean the claim where one of these is not zero.
    pub terms: Vec<Term<'a>>,
    /// That in words.
    pub condition: Condition,
    /// Where all are zero, the claim holds only if these are zero too.
    pub otherwise: Vec<Term<'a>>,
}

impl Proper<'_> {
    fn has_no_exception(&self) -> bool {
        self.otherwise.iter().any(|term| term.formula == Formula::ONE)
    }
}

impl<'a> Claim<'a> {
    pub fn zero(terms: impl IntoIterator<Item = Term<'a>>) -> Self {
        Claim { zero: terms.into_iter().collect(), ..Claim::default() }
    }

    pub fn positive(terms: impl IntoIterator<Item = Term<'a>>) -> Self {
        Claim { positive: terms.into_iter().collect(), ..Claim::default() }
    }

    pub fn negated(self) -> Self {
        Claim { is_negated: !self.is_negated, ..self }
    }
}

impl<'a> Plane<'a> {
    /// 0 where a term is zero, and 1 elsewhere.
    pub(super) fn indicator(&mut self, term: Term<'a>) -> Term<'a> {
        let (var, indicator) = self.sheet.new_variable();
        self.push(Step::Indicator { var, of: term.formula });
        indicator
    }

    /// A term that is zero exactly where all of some real terms are.
    fn common_zeros(&self, terms: &[Term<'a>]) -> Term<'a> {
        match *terms {
            [only] => only,
            _ => terms.iter().fold(self.integer(0), |sum, term| sum + term.squared()),
        }
    }

    /// Terms that are all zero unless the equations hold for the wrong reason.
    fn improprieties(&mut self, proper: &Proper<'a>) -> Vec<Term<'a>> {
        let mut all_zero = self.integer(1);
        for &term in &proper.terms {
            all_zero = all_zero - self.indicator(all_zero * term);
        }
        proper.otherwise.iter().map(|&term| all_zero * term).collect()
    }

    /// Terms that are all zero exactly where the claim, taken as not negated, holds.
    fn faults(&mut self, claim: &Claim<'a>) -> Vec<Term<'a>> {
        let (mut faults, one) = (claim.zero.clone(), self.integer(1));
        if let Some((angle, is)) = &claim.angle {
            debug_assert!(*is == AngleIs::Zero, "an order of angles is only assumed");
            faults.extend(self.angle_faults(angle));
        }
        for &term in &claim.positive {
            faults.push(one - self.sign(term));
        }
        for &term in &claim.nonnegative {
            let sign = self.sign(term);
            faults.push(sign * (sign - one));
        }
        faults.extend(claim.proper.iter().flat_map(|proper| self.improprieties(proper)));
        faults
    }

    /// The formulas that are all zero exactly where an equational claim holds.
    pub fn conclusion(&mut self, claim: &Claim<'a>) -> Vec<Formula> {
        if let Some(compound) = &claim.compound {
            return self.compound_faults(compound);
        }
        if let Some(proper) = &claim.proper {
            let term = self.common_zeros(&proper.terms);
            self.require(Relation::Proviso, term, Some(proper.condition.clone()));
        }
        // At the zeros of these the claim is false, though it may be true all around them.
        claim.positive.iter().for_each(|&term| self.require(Relation::Discontinuity, term, None));
        self.faults(claim).into_iter().map(|term| term.formula).collect()
    }

    pub fn assume(&mut self, claim: &Claim<'a>) {
        if let Some(compound) = &claim.compound {
            return self.assume_compound(compound, claim.is_negated);
        }
        match (&claim.angle, claim.is_negated) {
            (Some((angle, AngleIs::Zero)), false) => self.assume_zero_angle(angle),
            (Some((angle, AngleIs::Positive)), false) => self.assume_positive_angle(angle),
            (Some((angle, AngleIs::Positive)), true) => self.assume_nonnegative_angle(&angle.negated()),
            (None, false) => self.assume_all(claim),
            (_, true) => self.deny(claim),
        }
    }

    fn assume_all(&mut self, claim: &Claim<'a>) {
        for (relation, terms) in
            [(Relation::Positive, &claim.positive), (Relation::NonNegative, &claim.nonnegative)]
        {
            terms.iter().for_each(|&term| self.require(relation, term, None));
        }
        if let Some(proper) = claim.proper.as_ref().filter(|proper| proper.has_no_exception()) {
            let term = self.common_zeros(&proper.terms);
            self.require(Relation::NonZero, term, None);
        }
        for &term in claim.zero.iter().filter(|term| term.formula != Formula::ZERO) {
            self.require(Relation::Zero, term, None);
        }
        if let Some(proper) = claim.proper.as_ref().filter(|proper| !proper.has_no_exception()) {
            // One equation each, since a product splits into small factors and a sum of products does not.
            for term in self.improprieties(proper) {
                self.require(Relation::Zero, term, None);
            }
        }
    }

    /// Requires that some part of the claim is false.
    fn deny(&mut self, claim: &Claim<'a>) {
        if let ([], &[only], []) = (&claim.zero[..], &claim.positive[..], &claim.nonnegative[..]) {
            return self.require(Relation::NonNegative, -only, None);
        }
        // At the zeros of these the claim may be false though it is true all around them.
        let improper = claim.proper.as_ref().map(|proper| self.common_zeros(&proper.terms));
        for &term in claim.positive.iter().chain(&improper) {
            self.require(Relation::Discontinuity, term, None);
        }
        if let Some((angle, _)) = &claim.angle {
            self.mark_flat_summands(angle);
        }
        let faults = self.faults(claim);
        let fault = self.common_zeros(&faults);
        self.require(Relation::NonZero, fault, None);
    }
}
