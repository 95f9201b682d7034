//! The polynomials in the parameters that elements are products of.
//!
//! A large factor is examined only when it must be: when it goes into a denominator, under a root or into
//! a sign. What is learnt of it serves every element that holds it.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::element::{FactorId, Parts, Powers};
use super::{Element, Tower};
use crate::budget::Stop;
use crate::poly::{Poly, Var};
use crate::sort::Sort;

#[derive(Clone)]
enum Knowledge {
    Unexamined,
    Irreducible,
    Product(Powers),
}

/// Every polynomial is primitive, not constant, and has a positive leading coefficient.
#[derive(Default)]
pub(super) struct Pool {
    factors: Vec<(Rc<Poly>, Knowledge)>,
    ids: FxHashMap<Rc<Poly>, FactorId>,
    /// Those of more than one term, in the order they were found.
    irreducibles: Vec<FactorId>,
    variables: Vec<Option<FactorId>>,
    not_dividing: FxHashSet<(FactorId, FactorId)>,
    products: FxHashMap<Powers, Poly>,
}

impl Pool {
    fn intern(&mut self, poly: Poly) -> FactorId {
        *self.ids.entry(Rc::new(poly)).or_insert_with_key(|poly| {
            self.factors.push((poly.clone(), Knowledge::Unexamined));
            FactorId(self.factors.len() as u32 - 1)
        })
    }

    fn knowledge(&self, id: FactorId) -> &Knowledge {
        &self.factors[id.0 as usize].1
    }

    fn learn(&mut self, id: FactorId, knowledge: Knowledge) {
        let (poly, known) = &mut self.factors[id.0 as usize];
        if matches!((&*known, &knowledge), (Knowledge::Unexamined, Knowledge::Irreducible)) && poly.len() > 1
        {
            self.irreducibles.push(id);
        }
        *known = knowledge;
    }

    /// Replaces the factors that have turned out to be products.
    fn refresh(&self, parts: &mut Parts) {
        let product = |parts: &Parts| {
            parts.powers.iter().find_map(|&(id, exponent)| match self.knowledge(id) {
                Knowledge::Product(factors) => Some((id, exponent, factors)),
                _ => None,
            })
        };
        while let Some((id, exponent, factors)) = product(parts) {
            parts.raise(id, -exponent);
            factors.iter().for_each(|&(factor, multiplicity)| parts.raise(factor, exponent * multiplicity));
        }
    }
}

/// New factors of at most this many terms are examined at once: their factors tend to recur.
const EXAMINED_AT_ONCE: usize = 12;
/// Larger products are not kept for reuse.
const LARGEST_KEPT_PRODUCT: usize = 400;

impl Tower<'_> {
    pub fn factor(&self, id: FactorId) -> Rc<Poly> {
        self.factors.borrow().factors[id.0 as usize].0.clone()
    }

    /// The id of a polynomial that is irreducible and primitive, with a positive leading coefficient.
    pub fn irreducible_factor(&self, poly: Poly) -> FactorId {
        let mut pool = self.factors.borrow_mut();
        let id = pool.intern(poly);
        pool.learn(id, Knowledge::Irreducible);
        id
    }

    pub(super) fn variable_factor(&self, var: Var) -> FactorId {
        if let Some(Some(id)) = self.factors.borrow().variables.get(var.index()) {
            return *id;
        }
        let id = self.irreducible_factor(Poly::var(var));
        let variables = &mut self.factors.borrow_mut().variables;
        variables.resize(self.parameters, None);
        variables[var.index()] = Some(id);
        id
    }

    fn is_unexamined(&self, id: FactorId) -> bool {
        matches!(self.factors.borrow().knowledge(id), Knowledge::Unexamined)
    }

    pub(super) fn refreshed(&self, element: &Element) -> Parts {
        let mut parts = element.parts();
        self.factors.borrow().refresh(&mut parts);
        parts
    }

    /// Multiplies by a primitive polynomial in the parameters with a positive leading coefficient.
    pub(super) fn multiply_by_factor(&self, parts: &mut Parts, poly: Poly) -> Result<(), Stop> {
        if poly.is_one() {
            return Ok(());
        }
        let is_small = poly.len() <= EXAMINED_AT_ONCE;
        let id = self.factors.borrow_mut().intern(poly);
        if is_small {
            self.examine(id)?;
        }
        parts.raise(id, 1);
        self.factors.borrow().refresh(parts);
        Ok(())
    }

    fn examine(&self, id: FactorId) -> Result<(), Stop> {
        if !self.is_unexamined(id) {
            return Ok(());
        }
        let mut rest = (*self.factor(id)).clone();
        let mut found = Powers::new();
        if rest.total_degree() > 1 {
            let known = self.factors.borrow().irreducibles.clone();
            for divisor in known {
                let (poly, mut multiplicity) = (self.factor(divisor), 0);
                while let Some(quotient) = self.trial_quotient(&rest, &poly)? {
                    (rest, multiplicity) = (quotient, multiplicity + 1);
                }
                found.extend((multiplicity > 0).then_some((divisor, multiplicity)));
                if rest.len() == 1 {
                    break;
                }
            }
        }
        for (poly, multiplicity) in rest.factor(self.budget)?.factors {
            found.push((self.irreducible_factor(poly), multiplicity as i32));
        }
        if self.is_unexamined(id) {
            self.factors.borrow_mut().learn(id, Knowledge::Product(found));
        }
        Ok(())
    }

    fn trial_quotient(&self, dividend: &Poly, divisor: &Poly) -> Result<Option<Poly>, Stop> {
        self.budget.spend(4)?;
        if dividend.len() == 1 { Ok(None) } else { dividend.div_exact(divisor, self.budget) }
    }

    /// The same element with irreducible factors only, and a body that has none.
    pub fn examined(&self, element: &Element) -> Result<Element, Stop> {
        let parts = self.refreshed(&self.without_content(element)?);
        parts.powers.iter().try_for_each(|&(id, _)| self.examine(id))?;
        Ok(self.refreshed(&parts.into()).into())
    }

    /// An element of the same sign where all variables are real: each factor at most once.
    pub fn sign_part(&self, element: &Element) -> Result<Element, Stop> {
        let mut parts = self.examined(element)?.parts();
        parts.powers =
            parts.powers.iter().filter(|&&(_, exponent)| exponent % 2 != 0).map(|&(id, _)| (id, 1)).collect();
        Ok(parts.into())
    }

    /// Divides `poly` by as much of the denominator as goes, and takes that out of the denominator.
    pub(super) fn cancel_into(&self, parts: &mut Parts, mut poly: Poly) -> Result<Poly, Stop> {
        let below: Powers = parts.powers.iter().copied().filter(|&(_, exponent)| exponent < 0).collect();
        for (id, exponent) in below {
            let divisor = self.factor(id);
            for _ in (exponent..0).take_while(|_| divisor.len() > 1) {
                let Some(quotient) = self.trial_quotient(&poly, &divisor)? else { break };
                poly = quotient;
                parts.raise(id, 1);
            }
        }
        Ok(poly)
    }

    /// Cancels the denominator against the factors that are not yet examined.
    pub(super) fn cancel(&self, parts: &mut Parts) -> Result<(), Stop> {
        loop {
            let untried = {
                let mut pool = self.factors.borrow_mut();
                pool.refresh(parts);
                let above = parts
                    .powers
                    .iter()
                    .filter(|&&(id, _)| matches!(pool.knowledge(id), Knowledge::Unexamined));
                let below = || {
                    parts.powers.iter().filter(|&&(id, e)| e < 0 && pool.factors[id.0 as usize].0.len() > 1)
                };
                let mut pairs =
                    above.flat_map(|&(dividend, _)| below().map(move |&(divisor, _)| (dividend, divisor)));
                let untried = pairs.find(|pair| !pool.not_dividing.contains(pair));
                pool.not_dividing.extend(untried);
                untried
            };
            let Some((dividend, divisor)) = untried else { return Ok(()) };
            if let Some(quotient) = self.trial_quotient(&self.factor(dividend), &self.factor(divisor))? {
                self.split(dividend, divisor, quotient);
            }
        }
    }

    fn split(&self, product: FactorId, divisor: FactorId, quotient: Poly) {
        if product != divisor {
            let mut pool = self.factors.borrow_mut();
            let rest = pool.intern(quotient);
            pool.learn(product, Knowledge::Product([(divisor, 1), (rest, 1)].into_iter().collect()));
        }
    }

    /// Finds the factors that two elements share, so that sums of their multiples keep them out.
    pub fn share_factors(&self, a: &Element, b: &Element) -> Result<(), Stop> {
        let (a, b) = (self.refreshed(a), self.refreshed(b));
        for &(first, _) in a.powers.iter().filter(|&&(id, _)| b.exponent(id) == 0) {
            for &(second, _) in b.powers.iter().filter(|&&(id, _)| a.exponent(id) == 0) {
                if self.is_unexamined(first) && self.is_unexamined(second) {
                    let (common, of_first, of_second) =
                        self.factor(first).gcd_cofactors(&self.factor(second), self.budget)?;
                    if !common.is_one() {
                        let common = self.factors.borrow_mut().intern(common);
                        self.split(first, common, of_first);
                        self.split(second, common, of_second);
                    }
                }
            }
        }
        Ok(())
    }

    pub(super) fn product_of(&self, powers: &[(FactorId, i32)]) -> Result<Poly, Stop> {
        let (mut monomial, mut sums) = (Vec::new(), Powers::new());
        for &(id, exponent) in powers {
            match self.factor(id) {
                poly if poly.len() == 1 => monomial.extend(poly.main_var().map(|var| (var, exponent as u32))),
                _ => sums.push((id, exponent)),
            }
        }
        let product = match sums[..] {
            [] => Poly::one(),
            [(id, 1)] => (*self.factor(id)).clone(),
            _ => self.product_of_sums(sums)?,
        };
        monomial.sort_unstable();
        Ok(if monomial.is_empty() { product } else { product.mul_monomial(&monomial) })
    }

    fn product_of_sums(&self, sums: Powers) -> Result<Poly, Stop> {
        if let Some(product) = self.factors.borrow().products.get(&sums) {
            return Ok(product.clone());
        }
        let mut polys: Vec<_> = sums.iter().map(|&(id, exponent)| (self.factor(id), exponent)).collect();
        // Large times small, again and again, costs less than two halves of like size.
        polys.order_by_key(|(poly, _)| std::cmp::Reverse(poly.len()));
        let mut product = Poly::one();
        for (poly, exponent) in polys {
            for _ in 0..exponent {
                product = product.mul(&poly, self.budget)?;
            }
        }
        if product.len() <= LARGEST_KEPT_PRODUCT {
            self.factors.borrow_mut().products.insert(sums, product.clone());
        }
        Ok(product)
    }
}
