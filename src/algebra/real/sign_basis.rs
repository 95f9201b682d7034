//! The sign of a real element as a product of signs that cannot be split further.
//!
//! With real variables, the sign of each irreducible factor is an unknown. With complex ones, a factor is either paired
//! with its conjugate, and the pair has a fixed sign, or it is its own conjugate up to a unit: real or
//! imaginary once half its degree in the unit variables is divided out. Those halves cancel in a real
//! element, so only quarter turns need counting.

use std::cmp::Ordering;
use std::rc::Rc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::values::{polynomial_value, sum_of_cosines};
use super::{Ball, Wide, constant_value};
use crate::algebra::statement::Constant;
use crate::algebra::tower::{Element, FactorId, Tower};
use crate::budget::Stop;
use crate::poly::{Poly, Var};

/// What complex conjugation does to a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conjugation {
    Fixes,
    Inverts,
    Swaps(Var),
}

/// The sign `(−1)^negative · Π unknowns`.
#[derive(Clone, Debug, Default)]
pub(super) struct Form {
    pub unknowns: FixedBitSet,
    pub negative: bool,
}

impl Form {
    pub fn multiply(&mut self, other: &Form) {
        self.unknowns.symmetric_difference_with(&other.unknowns);
        self.negative ^= other.negative;
    }

    fn flip(&mut self, unknown: usize) {
        self.unknowns.grow(unknown + 1);
        self.unknowns.toggle(unknown);
    }
}

#[derive(Clone, Copy)]
enum Role {
    /// Positive, or a pure phase.
    Neutral,
    Unknown {
        index: usize,
        imaginary: bool,
    },
    Paired {
        with: FactorId,
        negative: bool,
    },
}

/// What is left of an element when the factors that are understood are taken out.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Rest {
    powers: Vec<(FactorId, i32)>,
    roots: u64,
    body: Option<Rc<Poly>>,
}

#[derive(Clone)]
pub(super) struct SignBasis {
    /// One for each parameter; empty if all variables are real.
    conjugation: Rc<[Conjugation]>,
    roles: FxHashMap<FactorId, Role>,
    /// Each with its index, and whether it is imaginary.
    rests: FxHashMap<Rest, (usize, bool)>,
    count: usize,
}

impl SignBasis {
    pub fn new(conjugation: Rc<[Conjugation]>) -> Self {
        SignBasis { conjugation, roles: FxHashMap::default(), rests: FxHashMap::default(), count: 0 }
    }

    pub fn all_real(&self) -> bool {
        self.conjugation.is_empty()
    }

    /// The form of an element that is real and not zero.
    pub fn form(&mut self, tower: &Tower, element: &Element) -> Result<Form, Stop> {
        let element = tower.examined(element)?;
        let (mut form, mut quarters) = (Form::default(), 2 * i32::from(element.numerator.is_negative()));
        let mut rest = Rest { powers: Vec::new(), roots: 0, body: element.body.clone() };
        for &(id, exponent) in &element.powers {
            match self.role(tower, id) {
                Role::Neutral => {}
                Role::Unknown { index, imaginary } => {
                    quarters += exponent * i32::from(imaginary);
                    if exponent % 2 != 0 {
                        form.flip(index);
                    }
                }
                Role::Paired { with, negative } if element.exponent(with) == exponent => {
                    quarters += 2 * exponent * i32::from(negative && id < with);
                }
                Role::Paired { .. } => rest.powers.push((id, exponent)),
            }
        }
        if let Some(sign) = rest.body.as_deref().map(|body| constant_sign(tower, body)).transpose()?.flatten()
        {
            (rest.body, quarters) = (None, quarters + 2 * i32::from(sign.is_lt()));
        }
        for level in element.root_levels() {
            let alone = Rest { powers: Vec::new(), roots: 1 << level, body: None };
            match tower.generators()[level].constant {
                Some(Constant::ImaginaryUnit) => quarters += 1,
                Some(Constant::TwiceCosine { .. }) => {}
                None if self.all_real() || self.rests.contains_key(&alone) => {
                    quarters += self.take(alone, false, &mut form)
                }
                None => rest.roots |= 1 << level,
            }
        }
        if !rest.powers.is_empty() || rest.roots != 0 || rest.body.is_some() {
            // The element is real, so the first that holds this rest tells whether the rest is imaginary.
            quarters += self.take(rest, quarters % 2 != 0, &mut form);
        }
        if quarters % 2 != 0 {
            // Not real after all, so the case has no real figure; a sign of its own claims nothing.
            form.flip(self.new_unknown());
        }
        form.negative = quarters.rem_euclid(4) == 2;
        Ok(form)
    }

    fn new_unknown(&mut self) -> usize {
        self.count += 1;
        self.count - 1
    }

    /// Puts a rest's unknown into the form, and returns its quarter turns.
    fn take(&mut self, rest: Rest, imaginary_if_new: bool, form: &mut Form) -> i32 {
        let known = self.rests.get(&rest).copied();
        let (index, imaginary) = known.unwrap_or_else(|| (self.new_unknown(), imaginary_if_new));
        self.rests.insert(rest, (index, imaginary));
        form.flip(index);
        i32::from(imaginary)
    }

    fn role(&mut self, tower: &Tower, id: FactorId) -> Role {
        if let Some(role) = self.roles.get(&id) {
            return *role;
        }
        let poly = tower.factor(id);
        let acts = |var: Var| self.conjugation.get(var.index()).copied().unwrap_or(Conjugation::Fixes);
        let is_sum_of_squares = poly.is_sum_of_squares(|var| acts(var) == Conjugation::Fixes);
        let is_phase =
            poly.len() == 1 && poly.main_var().is_some_and(|var| acts(var) == Conjugation::Inverts);
        let role = if is_sum_of_squares || is_phase {
            Role::Neutral
        } else if self.all_real() {
            Role::Unknown { index: self.new_unknown(), imaginary: false }
        } else {
            let conjugate = conjugate(&poly, &self.conjugation);
            let negative = conjugate.leading_coefficient().is_negative();
            match tower.irreducible_factor(conjugate.primitive()) {
                with if with == id => Role::Unknown { index: self.new_unknown(), imaginary: negative },
                with => Role::Paired { with, negative },
            }
        };
        self.roles.insert(id, role);
        role
    }
}

/// The conjugate, times the least powers of the unit variables that make it a polynomial.
pub fn conjugate(poly: &Poly, conjugation: &[Conjugation]) -> Poly {
    let degrees: Vec<(Var, u32)> = poly.vars().into_iter().map(|var| (var, poly.degree(var))).collect();
    Poly::from_terms(poly.terms().map(|term| {
        let powers = degrees.iter().map(|&(var, degree)| match conjugation[var.index()] {
            Conjugation::Fixes => (var, term.exponent(var)),
            Conjugation::Inverts => (var, degree - term.exponent(var)),
            Conjugation::Swaps(other) => (other, term.exponent(var)),
        });
        (term.coefficient().clone(), powers.filter(|&(_, exponent)| exponent > 0).collect())
    }))
}

/// The sign of a polynomial in the tower's cosine alone.
fn constant_sign(tower: &Tower, body: &Poly) -> Result<Option<Ordering>, Stop> {
    let Some(first) = tower.generators().first().filter(|first| body.vars() == [first.var]) else {
        return Ok(None);
    };
    let Some(cosine @ Constant::TwiceCosine { order }) = first.constant else { return Ok(None) };
    if let Some(sign) = sum_of_cosines(&body.coefficients(first.var), order, tower.budget)?.sign() {
        return Ok(Some(sign));
    }
    let bits = 256 + 4 * first.degree() as u32;
    let point = vec![constant_value::<Wide>(cosine, bits, tower.budget)?; first.var.index() + 1];
    Ok(polynomial_value(body, &point, bits, tower.budget)?.sign())
}
