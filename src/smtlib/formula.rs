//! Statements that are true or false of a figure.

use std::ops::{BitAnd, BitOr, BitXor, Not};

use super::script::{Script, Term, TermId};

#[derive(Clone, Copy)]
pub struct Formula<'s> {
    script: &'s Script,
    pub id: TermId,
}

impl<'s> Formula<'s> {
    pub fn new(script: &'s Script, id: TermId) -> Self {
        Formula { script, id }
    }

    pub fn constant(script: &'s Script, truth: bool) -> Self {
        Formula::new(script, script.add(Term::Truth(truth)))
    }

    pub fn implies(self, other: Self) -> Self {
        !self | other
    }

    fn known_truth(self) -> Option<bool> {
        match self.script.term(self.id) {
            Term::Truth(truth) => Some(truth),
            _ => None,
        }
    }

    /// `and` or `or`, in which an operand that is `neutral` changes nothing and its opposite decides.
    fn join(self, operator: &'static str, neutral: bool, other: Self) -> Self {
        match (self.known_truth(), other.known_truth()) {
            (Some(truth), _) if truth == neutral => other,
            (_, Some(truth)) if truth != neutral => other,
            (None, None) if self.id != other.id => {
                Formula::new(self.script, self.script.apply(operator, [self.id, other.id]))
            }
            _ => self,
        }
    }
}

impl Not for Formula<'_> {
    type Output = Self;

    fn not(self) -> Self {
        match self.script.term(self.id) {
            Term::Truth(truth) => Formula::constant(self.script, !truth),
            Term::Apply("not", operands) => Formula::new(self.script, operands[0]),
            _ => Formula::new(self.script, self.script.apply("not", [self.id])),
        }
    }
}

impl BitAnd for Formula<'_> {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        self.join("and", true, other)
    }
}

impl BitOr for Formula<'_> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.join("or", false, other)
    }
}

impl BitXor for Formula<'_> {
    type Output = Self;

    fn bitxor(self, other: Self) -> Self {
        match (self.known_truth(), other.known_truth()) {
            (Some(true), _) => !other,
            (Some(false), _) => other,
            (_, Some(true)) => !self,
            (_, Some(false)) => self,
            (None, None) => Formula::new(self.script, self.script.apply("xor", [self.id, other.id])),
        }
    }
}
