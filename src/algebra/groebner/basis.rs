//! A reduced Gröbner basis, and the questions it answers.

use super::buchberger::Reduced;
use super::coefficient::Coefficient;
use super::dimension::independent_places;
use super::layout::{Layout, NARROW, widening};
use super::order::MonomialOrder;
use super::race::{Generators, Problem};
use super::reduce::{Dividend, Divisors, Goal};
use super::sparse::Sparse;
use super::strategy;
use crate::budget::{Budget, Stop};
use crate::poly::{Int, Poly, Var};

/// The reduced Gröbner basis of an ideal over Q, or over Q(u) if parameters occur.
#[derive(Clone, Debug)]
pub struct Basis {
    order: MonomialOrder,
    polynomials: Vec<Poly>,
    inverted: Vec<Poly>,
    packed: Packed,
}

/// `multiplier * p - remainder` lies in the ideal, and no leading monomial divides a term of `remainder`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NormalForm {
    pub remainder: Poly,
    /// Divides a product of leading coefficients, so over Q it is a positive integer. It has no factor
    /// in common with `remainder`, and is one if that is zero.
    pub multiplier: Poly,
}

#[derive(Clone, Debug)]
enum Packed {
    Integers(Elements<Int>),
    Parameters(Elements<Poly>),
}

/// The polynomials of a basis, ready to divide by.
#[derive(Clone, Debug)]
struct Elements<C> {
    layout: Layout,
    elements: Vec<Sparse<C>>,
    divisors: Divisors,
}

impl<C: Coefficient> Elements<C> {
    fn new(layout: Layout, elements: Vec<Sparse<C>>) -> Self {
        Elements { divisors: Divisors::of(&layout, &elements), layout, elements }
    }
}

/// What differs between the two fields.
trait Field: Coefficient {
    fn wrap(elements: Elements<Self>) -> Packed;
    fn unwrap(packed: &Packed) -> Option<&Elements<Self>>;
    fn solve(problem: Problem<Self>, budget: &Budget) -> Result<Reduced<Self>, Stop>;
}

impl Field for Int {
    fn wrap(elements: Elements<Int>) -> Packed {
        Packed::Integers(elements)
    }

    fn unwrap(packed: &Packed) -> Option<&Elements<Int>> {
        if let Packed::Integers(elements) = packed { Some(elements) } else { None }
    }

    fn solve(problem: Problem<Int>, budget: &Budget) -> Result<Reduced<Int>, Stop> {
        strategy::over_rationals(problem, budget)
    }
}

impl Field for Poly {
    fn wrap(elements: Elements<Poly>) -> Packed {
        Packed::Parameters(elements)
    }

    fn unwrap(packed: &Packed) -> Option<&Elements<Poly>> {
        if let Packed::Parameters(elements) = packed { Some(elements) } else { None }
    }

    fn solve(problem: Problem<Poly>, budget: &Budget) -> Result<Reduced<Poly>, Stop> {
        strategy::over_parameters(problem, budget)
    }
}

impl Basis {
    /// The basis of the zero ideal.
    pub fn empty(order: &MonomialOrder) -> Basis {
        let packed = Packed::Integers(Elements::new(Layout::new(order.shape(), NARROW), Vec::new()));
        Basis { order: order.clone(), polynomials: Vec::new(), inverted: Vec::new(), packed }
    }

    pub fn compute(generators: &[Poly], order: &MonomialOrder, budget: &Budget) -> Result<Basis, Stop> {
        Basis::empty(order).extend(generators, budget)
    }

    /// The basis of the ideal with more generators. Pairs of the present elements are not formed again.
    pub fn extend(&self, generators: &[Poly], budget: &Budget) -> Result<Basis, Stop> {
        if self.needs_parameters(generators) {
            self.extend_over::<Poly>(generators, budget)
        } else {
            self.extend_over::<Int>(generators, budget)
        }
    }

    pub fn order(&self) -> &MonomialOrder {
        &self.order
    }

    /// By increasing leading monomial. Each is primitive, and its leading coefficient is positive.
    pub fn polynomials(&self) -> &[Poly] {
        &self.polynomials
    }

    pub fn is_unit(&self) -> bool {
        matches!(&self.polynomials[..], [only] if only.is_one())
    }

    /// The polynomials in the parameters that were divided by: the contents removed on the way, and the
    /// leading coefficients. They are primitive and distinct, but not factored.
    ///
    /// Where none of them vanishes, the basis stays a Gröbner basis of the generators when the
    /// parameters are given those values, and what it `contains` stays in the ideal.
    pub fn inverted(&self) -> &[Poly] {
        &self.inverted
    }

    pub fn normal_form(&self, p: &Poly, budget: &Budget) -> Result<NormalForm, Stop> {
        self.divide(p, Goal::RemainderAndMultiplier, budget)
    }

    pub fn contains(&self, p: &Poly, budget: &Budget) -> Result<bool, Stop> {
        Ok(self.divide(p, Goal::ZeroTest, budget)?.remainder.is_zero())
    }

    /// The dimension of the set of zeros, or `None` if it is empty.
    pub fn dimension(&self, budget: &Budget) -> Result<Option<usize>, Stop> {
        Ok(self.independent_set(budget)?.map(|set| set.len()))
    }

    /// A largest set of variables in which no leading monomial lies, greatest first; `None` for the unit ideal.
    pub fn independent_set(&self, budget: &Budget) -> Result<Option<Vec<Var>>, Stop> {
        if self.is_unit() {
            return Ok(None);
        }
        let places = match &self.packed {
            Packed::Integers(packed) => independent_places(&packed.layout, &packed.elements, budget)?,
            Packed::Parameters(packed) => independent_places(&packed.layout, &packed.elements, budget)?,
        };
        Ok(Some(places.into_iter().map(|place| self.order.variables()[place]).collect()))
    }

    fn layout(&self) -> &Layout {
        match &self.packed {
            Packed::Integers(packed) => &packed.layout,
            Packed::Parameters(packed) => &packed.layout,
        }
    }

    fn needs_parameters(&self, polynomials: &[Poly]) -> bool {
        matches!(self.packed, Packed::Parameters(_)) || !self.order.names_all(polynomials)
    }

    /// Runs `job` on the packed elements, and packs them anew if they have other coefficients or overflow.
    fn with_elements<C: Field, T>(
        &self,
        budget: &Budget,
        job: impl Fn(&Elements<C>) -> Result<T, Stop>,
    ) -> Result<T, Stop> {
        let present = self.layout().bits();
        widening(present, |bits| match C::unwrap(&self.packed) {
            Some(elements) if bits == present => job(elements),
            _ => {
                let layout = Layout::new(self.order.shape(), bits);
                let elements = Sparse::from_polys(&self.polynomials, &self.order, &layout, budget)?;
                job(&Elements::new(layout, elements))
            }
        })
    }

    fn extend_over<C: Field>(&self, generators: &[Poly], budget: &Budget) -> Result<Basis, Stop> {
        let (layout, Reduced { elements, contents }) =
            self.with_elements(budget, |known: &Elements<C>| {
                let layout = &known.layout;
                let inputs = Sparse::from_polys(generators, &self.order, layout, budget)?;
                let problem = Generators { layout: layout.clone(), known: known.elements.clone(), inputs };
                Ok((layout.clone(), C::solve(problem.into(), budget)?))
            })?;
        let leading =
            elements.iter().map(|element| &element.coefficients[0]).filter(|lead| !lead.is_number());
        let mut inverted = self.inverted.clone();
        inverted.extend(contents.into_iter().chain(leading.cloned()).map(|c| c.into_poly().primitive()));
        inverted.sort();
        inverted.dedup();
        let polynomials = elements.iter().map(|element| element.to_poly(&self.order, &layout)).collect();
        let packed = C::wrap(Elements::new(layout, elements));
        Ok(Basis { order: self.order.clone(), polynomials, inverted, packed })
    }

    fn divide(&self, p: &Poly, goal: Goal, budget: &Budget) -> Result<NormalForm, Stop> {
        if self.needs_parameters(std::slice::from_ref(p)) {
            self.divide_over::<Poly>(p, goal, budget)
        } else {
            self.divide_over::<Int>(p, goal, budget)
        }
    }

    fn divide_over<C: Field>(&self, p: &Poly, goal: Goal, budget: &Budget) -> Result<NormalForm, Stop> {
        self.with_elements(budget, |Elements::<C> { layout, elements, divisors }| {
            let mut dividend = Dividend::new(layout);
            dividend.load(&Sparse::from_poly(p, &self.order, layout, budget)?)?;
            let remainder = dividend.divide(layout, elements, divisors, goal, budget)?;
            let remainder = if goal == Goal::ZeroTest && !remainder.is_zero() {
                Poly::one()
            } else {
                remainder.to_poly(&self.order, layout)
            };
            Ok(NormalForm { remainder, multiplier: dividend.take_multiplier().into_poly() })
        })
    }
}
