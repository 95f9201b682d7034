//! The special figures that an argument about the generic figures of a case says nothing of.
//!
//! Every real figure is a limit of generic complex figures of some case, so it is covered if the claims hold
//! there. If that case was shown empty instead, the figure is no limit of generic *real* ones. There are two ways
//! to find all such figures.
//!
//! One looks at the component. Where no separant of its chain vanishes, it has generic real points nearby (the
//! implicit function theorem), so only a bound such as `x >= 0`, met with equality, can cut a figure off. With all
//! parameters free there are no separants. The nearby points may lie in another case, where a sign or a root is zero
//! in the figure; if not all cases of the component were pursued, those figures are special too.
//!
//! The other looks at the argument, which fails only where one of its polynomials vanishes.
//! Few of those polynomials matter. An argument by signs says that a product of facts, which is finite and not
//! negative in a figure, equals minus a square `(N/D)²`. Then `N` is zero in that figure.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::divisors::Product;
use super::{Case, Component, Emptiness, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::real::{Fact, Ground, Signs};
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::algebra::tower::{Element, FactorId};
use crate::budget::Stop;
use crate::poly::{Poly, Var};
use crate::sort::Sort;

/// What keeps a closed bound met in the figures near one that meets it.
pub enum Bound {
    /// Its formula has this value, which is never negative.
    Square(Element),
    /// Nothing, where its formula is zero.
    Border,
}

impl<R: Reducer> Case<'_, R> {
    /// The closed bounds on whose borders an empty case may have figures.
    pub fn bounds_relied_on(&mut self, emptiness: &Emptiness) -> Result<Vec<StepIndex>, Stop> {
        if self.space.statement.steps[..self.next].iter().all(|step| step.closed_bound().is_none()) {
            return Ok(Vec::new());
        }
        let facts = self.facts_of(emptiness);
        let mut support = self.tower.support(facts.iter().flat_map(|fact| &fact.factors));
        if let Emptiness::Cells { support: decomposed, .. } = emptiness {
            support.union_with(decomposed);
        }
        let bounds = self.bounds(&facts, &support)?.into_iter();
        Ok(bounds.filter(|(_, bound)| matches!(bound, Bound::Border)).map(|(index, _)| index).collect())
    }

    /// The closed bounds that an argument rests on: those among its facts, and those of the roots that it takes to be
    /// real, in the facts or in `support`.
    pub fn bounds(
        &mut self,
        facts: &[Rc<Fact>],
        support: &FixedBitSet,
    ) -> Result<BTreeMap<StepIndex, Bound>, Stop> {
        let (space, mut seen) = (self.space.clone(), BTreeSet::from_iter(self.roots_behind(support)));
        for fact in facts {
            let Ground::Step(index) = fact.ground else { continue };
            match space.statement.steps[index] {
                Step::Require(Relation::NonNegative, _) => seen.extend([index]),
                Step::Root { .. } | Step::Cubic { .. } | Step::Require(Relation::KnownNonNegative, _) => {
                    seen.extend(space.roots_beneath(index))
                }
                _ => {}
            }
        }
        let (mut pending, mut bounds) = (Vec::from_iter(seen.clone()), BTreeMap::new());
        while let Some(index) = pending.pop() {
            if self.zeros.contains(&index) {
                continue;
            }
            let Step::Root { var, radicand, .. } = space.statement.steps[index] else {
                bounds.insert(index, Bound::Border);
                continue;
            };
            // A root that needed no generator, or that of a square, is as real as the generators that it is made of.
            let is_in_the_field = space.is_real() && self.bindings.iter().all(|binding| binding.var != var);
            let value = if is_in_the_field { self.value(var)? } else { self.remainder(radicand)? };
            if !is_in_the_field && !self.is_square_like(&value)? {
                bounds.insert(index, Bound::Border);
                continue;
            }
            let behind = self.roots_behind(&self.tower.support([&value]));
            pending.extend(behind.into_iter().filter(|&root| seen.insert(root)));
            bounds.extend((!is_in_the_field).then_some((index, Bound::Square(value))));
        }
        Ok(bounds)
    }

    /// The roots that may fail to be real, beneath the steps that brought in the given generators.
    fn roots_behind(&self, support: &FixedBitSet) -> Vec<StepIndex> {
        let generators = self.tower.generators().iter().rev().zip(self.bindings.iter().rev());
        let used = generators.filter(|(generator, _)| support.contains(generator.var.index()));
        let steps = used.filter_map(|(_, binding)| {
            self.space.statement.steps.iter().position(|step| step.outputs() == [binding.var])
        });
        steps.flat_map(|index| self.space.roots_beneath(index)).copied().collect()
    }

    /// Whether a real element that is not zero is a product of squares and sums of squares.
    pub fn is_square_like(&self, element: &Element) -> Result<bool, Stop> {
        let sign =
            Signs::new(self.space.conjugation.clone()).implied(&self.tower, std::slice::from_ref(element))?;
        Ok(matches!(sign, Some((true, _))))
    }

    /// Polynomials in the parameters of which one vanishes in each figure where the formula does, as far as the
    /// first `count` steps allow such a figure. There are none if the formula is zero throughout.
    pub fn zeros_of(&mut self, formula: Formula, count: StepIndex) -> Result<Vec<Poly>, Stop> {
        let term = self.simplest_term(formula, &self.kept_from_zero(count))?;
        self.in_parameters(term.into_iter().flat_map(|(_, divided)| divided.numerator).collect())
    }

    /// Whether a formula depends on a slope, and so may be zero where that is infinite.
    pub fn depends_on_a_slope(&mut self, formula: Formula) -> Result<bool, Stop> {
        let element = self.remainder(formula)?;
        let support = self.tower.support([&element]);
        Ok(self.space.slopes().iter().any(|slope| support.contains(slope.index())))
    }

    /// Polynomials in the parameters of which one vanishes wherever the case's component may be singular.
    pub fn singularities(&mut self) -> Result<Vec<Poly>, Stop> {
        let mut products = Vec::new();
        let Component { links, chain, .. } = &*self.component;
        // A stratum keeps the initial of a linear link from zero. One with a repeated factor has no separant.
        let mut separants: Vec<&(Var, Poly)> =
            links.iter().filter(|(var, link)| link.degree(*var) > 1).collect();
        let mut has_separants = !links.is_empty();
        for (var, link) in &separants {
            has_separants &= !self.component.value_of(&link.derivative(*var))?.is_zero();
        }
        if !has_separants {
            separants = chain.iter().collect();
        }
        for (var, poly) in separants {
            products.push(self.factored(&self.component.value_of(&poly.derivative(*var))?)?);
        }
        self.least_numerators(products)
    }

    /// Polynomials in the parameters of which one vanishes in each figure of the case that its stratum leaves out.
    pub fn outside_the_stratum(&mut self) -> Result<Vec<Poly>, Stop> {
        let component = self.component.clone();
        let products = component.nonzero.iter().map(|poly| self.factored(&component.value_of(poly)?));
        self.least_numerators(products.collect::<Result<_, _>>()?)
    }

    /// Polynomials in the parameters of which one vanishes wherever a nudge may lead out of an empty case and into
    /// another: where a sign or a root that the argument rests on is zero.
    pub fn zeros_of_signs(&mut self, emptiness: &Emptiness) -> Result<Vec<Poly>, Stop> {
        let (space, mut zeros) = (self.space.clone(), Vec::new());
        for fact in self.facts_of(emptiness) {
            let Ground::Step(index) = fact.ground else { continue };
            match space.statement.steps[index] {
                Step::Sign { of: formula, .. }
                | Step::Root { radicand: formula, .. }
                | Step::Require(Relation::KnownNonNegative, formula) => {
                    zeros.extend(self.zeros_of(formula, self.next)?)
                }
                Step::Cubic { .. } => return self.border(emptiness),
                _ => {}
            }
        }
        Ok(zeros)
    }

    /// The polynomials in the parameters on whose zeros an empty case of a component may have real figures.
    pub fn border(&mut self, emptiness: &Emptiness) -> Result<Vec<Poly>, Stop> {
        if !matches!(emptiness, Emptiness::Signs) {
            let critical = self.critical(emptiness)?.into_iter().map(|id| (self.tower.factor(id), 1));
            return self.least_numerators(vec![self.product(critical)]);
        }
        let (facts, mut product) = (self.facts_of(emptiness), Product::default());
        let has_sums = facts.iter().any(|fact| matches!(fact.ground, Ground::Sum { .. }));
        for factor in facts.iter().flat_map(|fact| &fact.factors) {
            if has_sums {
                // Each polynomial counts, whether it stands above or below the line.
                product.0.extend(self.factored(factor)?.0.into_keys().map(|poly| (poly, 1)));
            } else {
                product.multiply(&self.factored(factor)?, 1);
            }
        }
        self.least_numerators(vec![product, self.poles_of_generators(&facts)?])
    }

    /// A generator is real where the variable that it stands for determines it.
    fn poles_of_generators(&self, facts: &[Rc<Fact>]) -> Result<Product, Stop> {
        let (tower, mut poles) = (&self.tower, Product::default());
        let mut support = tower.support(facts.iter().flat_map(|fact| &fact.factors));
        let bindings = self.component.bindings.iter().chain(&self.bindings);
        for (binding, (level, generator)) in bindings.rev().zip(tower.generators().iter().enumerate().rev()) {
            let is_its_square =
                |fact: &Rc<Fact>| matches!(fact.ground, Ground::RealRoot(own) if own == level);
            if support.contains(generator.var.index()) || facts.iter().any(is_its_square) {
                support.union_with(&tower.support([&binding.scale, &binding.shift]));
                for element in [&binding.scale, &binding.shift] {
                    poles.0.extend(self.factored(element)?.denominator().map(|poly| (poly.clone(), 1)));
                }
            }
        }
        Ok(poles)
    }

    /// What is left of the numerators after dividing by squares of what the steps keep from zero, in the parameters.
    fn least_numerators(&mut self, products: Vec<Product>) -> Result<Vec<Poly>, Stop> {
        let (nonzero, mut left) = (self.kept_from_zero(self.next), BTreeSet::new());
        for product in products {
            left.extend(self.divided(product, &nonzero)?.numerator);
        }
        self.in_parameters(left)
    }

    /// The norms of irreducible polynomials. Those that the steps brought in early come first, as they are the simpler.
    fn in_parameters(&self, polys: BTreeSet<Rc<Poly>>) -> Result<Vec<Poly>, Stop> {
        let (tower, mut polys) = (&self.tower, Vec::from_iter(polys));
        polys.order_by_cached_key(|poly| {
            let id = (!tower.has_generators(poly)).then(|| tower.irreducible_factor((**poly).clone()));
            (id.is_none(), id)
        });
        polys.iter().map(|poly| self.component.norm(poly, tower)).collect()
    }

    /// The polynomials in the free parameters off whose zeros the real sheets of a case, and the signs of the facts
    /// on them, are locally constant.
    fn critical(&self, emptiness: &Emptiness) -> Result<BTreeSet<FactorId>, Stop> {
        let tower = &self.tower;
        let mut elements: Vec<Element> =
            self.facts_of(emptiness).iter().flat_map(|fact| fact.factors.clone()).collect();
        let mut support = tower.support(&elements);
        if let Emptiness::Cells { support: decomposed, .. } = emptiness {
            support.union_with(decomposed);
        }
        let bindings = self.component.bindings.iter().chain(&self.bindings);
        for (binding, generator) in bindings.rev().zip(tower.generators().iter().rev()) {
            // A root is known to be real only where the variable it stands for determines it.
            let is_used = support.contains(generator.var.index())
                || self.signs.facts().iter().any(|fact| matches!(fact.ground, Ground::RealRoot(level) if tower.level_of(generator.var) == Some(level)));
            if is_used {
                let poles = tower.element(tower.denominator(&binding.shift)?)?;
                support.union_with(&tower.support([&binding.scale, &binding.shift]));
                elements.extend([binding.scale.clone(), poles, tower.different(generator)?]);
            }
        }
        let factors = elements.iter().map(|element| tower.critical_factors(element));
        Ok(factors.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
    }
}
