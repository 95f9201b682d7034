//! The field of an irreducible ascending chain: `Q(u)` with algebraic generators adjoined one by one.
//!
//! Each generator has a monic irreducible polynomial over those before it, with integer polynomial
//! coefficients. An [`Element`] is a pseudo-remainder by that chain over a denominator in the parameters
//! alone, so it is zero exactly when it is written as zero. Products are kept in factors, which makes most
//! cancellation a matter of exponents.

mod arithmetic;
mod element;
mod factors;
mod inverse;
mod modular;
mod roots;
mod square_root;
#[cfg(test)]
mod tests;
mod univariate;

use std::cell::RefCell;
use std::rc::Rc;

use fixedbitset::FixedBitSet;

pub use element::{Element, FactorId};
pub use modular::Point;
pub use roots::{Root, twice_cosine_polynomial};

use super::statement::Constant;
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// Square roots of an element are flags in one word.
const MAX_GENERATORS: usize = 64;

/// The parameters are `Var(0)` to `Var(parameters − 1)`, and the generators follow.
/// Clones share their factors, so an element stays valid in every extension of its tower.
#[derive(Clone)]
pub struct Tower<'b> {
    parameters: usize,
    generators: Vec<Rc<Generator>>,
    factors: Rc<RefCell<factors::Pool>>,
    /// The constant generators have values modulo every prime that is 1 modulo this.
    splitting_modulus: u64,
    pub budget: &'b Budget,
}

pub struct Generator {
    pub var: Var,
    /// The coefficients of its monic polynomial, from the constant one, without the leading 1.
    pub lower: Vec<Poly>,
    /// Its square, if that is all there is to its polynomial.
    pub square: Option<Element>,
    /// Which root is meant, if it is a fixed number.
    pub constant: Option<Constant>,
}

impl Generator {
    pub fn degree(&self) -> usize {
        self.lower.len()
    }

    pub fn polynomial(&self) -> Poly {
        Poly::from_coefficients(self.var, &[&self.lower[..], &[Poly::one()]].concat())
    }
}

impl<'b> Tower<'b> {
    pub fn new(parameters: usize, budget: &'b Budget) -> Self {
        Tower { parameters, generators: Vec::new(), factors: Rc::default(), splitting_modulus: 2, budget }
    }

    pub fn parameter_count(&self) -> usize {
        self.parameters
    }

    pub fn generators(&self) -> &[Rc<Generator>] {
        &self.generators
    }

    /// The place of a variable among the generators, if it is one.
    pub fn level_of(&self, var: Var) -> Option<usize> {
        var.index().checked_sub(self.parameters)
    }

    fn var_at(&self, level: usize) -> Var {
        Var((self.parameters + level) as u32)
    }

    /// The first variable that the tower does not use.
    pub fn spare_var(&self) -> Var {
        self.var_at(self.generators.len())
    }

    /// Adjoins a constant. The cosine comes before the imaginary unit, and both before any other generator.
    pub fn adjoin_constant(&mut self, constant: Constant) -> Result<Element, Stop> {
        let (order, lower) = match constant {
            Constant::ImaginaryUnit => (4, vec![Poly::one(), Poly::zero()]),
            Constant::TwiceCosine { order } => {
                let mut coefficients =
                    twice_cosine_polynomial(order, Var(0), self.budget)?.coefficients(Var(0));
                coefficients.pop();
                (order, coefficients)
            }
        };
        self.splitting_modulus = num_integer::lcm(self.splitting_modulus, order.into());
        self.push_generator(lower, None, Some(constant))
    }

    /// Adjoins a root of a monic polynomial that the caller knows to be irreducible.
    fn adjoin(&mut self, lower: Vec<Poly>, square: Option<Element>) -> Result<Element, Stop> {
        self.push_generator(lower, square, None)
    }

    fn push_generator(
        &mut self,
        lower: Vec<Poly>,
        square: Option<Element>,
        constant: Option<Constant>,
    ) -> Result<Element, Stop> {
        if self.generators.len() == MAX_GENERATORS {
            return Err(Stop::Limit("independent roots"));
        }
        let var = self.spare_var();
        let square = match (square, &lower[..]) {
            (None, [constant, linear]) if linear.is_zero() => Some(self.examined(&self.element(-constant)?)?),
            (square, _) => square,
        };
        self.generators.push(Rc::new(Generator { var, lower, square, constant }));
        self.element(Poly::var(var))
    }

    /// Marks the variables that the elements are written with, and those of their generators' polynomials.
    pub fn support<'e>(&self, elements: impl IntoIterator<Item = &'e Element>) -> FixedBitSet {
        let mut support = FixedBitSet::with_capacity(self.spare_var().index());
        let mark =
            |support: &mut FixedBitSet, poly: &Poly| support.extend(poly.vars().into_iter().map(Var::index));
        for element in elements {
            element.powers.iter().for_each(|&(id, _)| mark(&mut support, &self.factor(id)));
            element.body.iter().for_each(|body| mark(&mut support, body));
            support.extend(element.root_levels().map(|level| self.parameters + level));
        }
        for generator in self.generators.iter().rev() {
            if support.contains(generator.var.index()) {
                generator.lower.iter().for_each(|coefficient| mark(&mut support, coefficient));
            }
        }
        support
    }

    /// The remainder by the chain. Its initials are 1, so no multiplier is needed.
    fn reduced(&self, mut poly: Poly) -> Result<Poly, Stop> {
        let top = poly.main_var().and_then(|var| self.level_of(var)).map_or(0, |level| level + 1);
        for generator in self.generators[..top.min(self.generators.len())].iter().rev() {
            let degree = generator.degree();
            if (poly.degree(generator.var) as usize) < degree {
                continue;
            }
            let mut coefficients = poly.coefficients(generator.var);
            while coefficients.len() > degree {
                let leading = coefficients.pop().unwrap_or_default();
                let start = coefficients.len() - degree;
                for (coefficient, lower) in coefficients[start..].iter_mut().zip(&generator.lower) {
                    if !lower.is_zero() && !leading.is_zero() {
                        *coefficient = &*coefficient - &leading.mul(lower, self.budget)?;
                    }
                }
            }
            poly = Poly::from_coefficients(generator.var, &coefficients);
        }
        Ok(poly)
    }

    pub fn has_generators(&self, poly: &Poly) -> bool {
        poly.main_var().is_some_and(|var| var.index() >= self.parameters)
    }
}
