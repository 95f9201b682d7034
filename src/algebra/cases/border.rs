//! The special figures that an argument about the generic figures of a case says nothing of.
//!
//! Every real figure is a limit of generic complex figures of some case, so it is covered if the claims hold
//! there. If that case was shown empty instead, the figure is no limit of generic *real* ones. There are two ways
//! to find all such figures.
//!
//! One looks at the component. Where no separant of its chain vanishes, it has generic real points nearby (the
//! implicit function theorem), so only a bound such as `x >= 0`, met with equality, can cut a figure off. With all
//! parameters free there are no separants.
//!
//! The other looks at the argument, which fails only where one of its polynomials vanishes.
//! Few of those polynomials matter. An argument by signs says that a product of facts, which is finite and not
//! negative in a figure, equals minus a square `(N/D)²`. Then `N` is zero in that figure. The product may first be
//! divided by the square of anything that a step keeps from zero, which often cancels all of `N`.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::{Case, Emptiness, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::real::{Conjugation, Fact, Ground, Signs};
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::algebra::tower::{Element, FactorId};
use crate::budget::Stop;
use crate::poly::{Poly, Var};

/// A factor of an element, as a polynomial in the parameters and generators.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    Rational(FactorId),
    WithRoots(Rc<Poly>),
}

/// Pieces with their exponents. Those that are zero nowhere are left out.
#[derive(Clone, Default)]
struct Product(BTreeMap<Piece, i64>);

impl Product {
    fn multiply(&mut self, other: &Product, power: i64) {
        for (piece, exponent) in &other.0 {
            let own = self.0.entry(piece.clone()).or_default();
            *own = own.saturating_add(exponent.saturating_mul(power));
        }
    }

    /// Takes in each piece of another, whether it stands above or below the line.
    fn include(&mut self, other: Product) {
        self.0.extend(other.0.into_keys().map(|piece| (piece, 1)));
    }

    fn numerator(&self) -> impl Iterator<Item = &Piece> {
        self.0.iter().filter(|(_, exponent)| **exponent > 0).map(|(piece, _)| piece)
    }

    fn denominator(&self) -> impl Iterator<Item = &Piece> {
        self.0.iter().filter(|(_, exponent)| **exponent < 0).map(|(piece, _)| piece)
    }

    /// Divided by the least even power of `divisor` that takes its numerator out of ours.
    fn cancelled_by(&self, divisor: &Product) -> Product {
        let needed = divisor.numerator().map(|piece| {
            let (own, theirs) = (self.0.get(piece).copied().unwrap_or(0).max(0), 2 * divisor.0[piece]);
            own.saturating_add(theirs - 1) / theirs
        });
        let mut quotient = self.clone();
        quotient.multiply(divisor, needed.max().unwrap_or(0).saturating_mul(-2));
        quotient
    }
}

impl<R: Reducer> Case<'_, R> {
    /// The closed bounds that the emptiness of a case rests on: those among its facts, and
    /// those of the roots that its facts take to be real.
    pub fn bounds_relied_on(&mut self, emptiness: &Emptiness) -> Result<Vec<StepIndex>, Stop> {
        let space = self.space.clone();
        let steps = &space.statement.steps[..self.next];
        if steps.iter().all(|step| step.closed_bound().is_none()) {
            return Ok(Vec::new());
        }
        let facts = self.facts_of(emptiness);
        let mut support = self.tower.support(facts.iter().flat_map(|fact| &fact.factors));
        if let Emptiness::Cells { support: decomposed, .. } = emptiness {
            support.union_with(decomposed);
        }
        let mut bounds = BTreeSet::new();
        for fact in &facts {
            let Ground::Step(index) = fact.ground else { continue };
            match steps[index] {
                Step::Require(Relation::NonNegative, _) => bounds.extend([index]),
                Step::Root { .. } | Step::Cubic { .. } | Step::Require(Relation::KnownNonNegative, _) => {
                    bounds.extend(space.roots_beneath(index))
                }
                _ => {}
            }
        }
        bounds.extend(self.roots_behind(&support));
        let (mut pending, mut relied_on) = (Vec::from_iter(bounds.clone()), Vec::new());
        while let Some(index) = pending.pop() {
            if self.zeros.contains(&index) {
                continue;
            }
            match self.as_real_root(&steps[index])? {
                Some(value) => pending.extend(
                    self.roots_behind(&self.tower.support([&value]))
                        .into_iter()
                        .filter(|&root| bounds.insert(root)),
                ),
                None => relied_on.push(index),
            }
        }
        relied_on.sort_unstable();
        Ok(relied_on)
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

    /// If the step takes a root that is real wherever the generators of some element are, that element.
    fn as_real_root(&mut self, step: &Step) -> Result<Option<Element>, Stop> {
        let Step::Root { var, radicand, .. } = *step else { return Ok(None) };
        if self.space.is_real() && self.bindings.iter().all(|binding| binding.var != var) {
            return self.value(var).map(Some);
        }
        let radicand = self.remainder(radicand)?;
        Ok(self.is_square_like(&radicand)?.then_some(radicand))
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
        let mut fewest: Option<BTreeSet<Piece>> = None;
        for term in self.space.statement.formulas.real_zeros(formula) {
            let element = self.remainder(term)?;
            if !element.is_zero() && fewest.as_ref().is_none_or(|fewest| !fewest.is_empty()) {
                let pieces = self.least_numerator(self.product(&element)?, count)?;
                fewest = fewest.filter(|fewest| fewest.len() <= pieces.len()).or(Some(pieces));
            }
        }
        self.in_parameters(fewest.unwrap_or_default())
    }

    /// Whether a formula depends on a slope, and so may be zero where that is infinite.
    pub fn depends_on_a_slope(&mut self, formula: Formula) -> Result<bool, Stop> {
        let element = self.remainder(formula)?;
        let support = self.tower.support([&element]);
        Ok(self.space.slopes().iter().any(|slope| support.contains(slope.index())))
    }

    /// Polynomials in the parameters of which one vanishes wherever the case's component may be singular.
    pub fn singularities(&mut self) -> Result<Vec<Poly>, Stop> {
        let mut pieces = BTreeSet::new();
        for (var, poly) in &self.component.clone().chain {
            let separant = poly.derivative(*var);
            pieces.extend(
                self.least_numerator(self.product(&self.component.value_of(&separant)?)?, self.next)?,
            );
        }
        self.in_parameters(pieces)
    }

    /// The polynomials in the parameters on whose zeros an empty case of a component may have real figures.
    pub fn border(&mut self, emptiness: &Emptiness) -> Result<Vec<Poly>, Stop> {
        let (tower, facts) = (self.tower.clone(), self.facts_of(emptiness));
        let factors = || facts.iter().flat_map(|fact| &fact.factors);
        let mut product = Product::default();
        let pieces = match emptiness {
            Emptiness::Signs => {
                let has_sums = facts.iter().any(|fact| matches!(fact.ground, Ground::Sum { .. }));
                for factor in factors() {
                    if has_sums {
                        product.include(self.product(factor)?)
                    } else {
                        product.multiply(&self.product(factor)?, 1)
                    }
                }
                let mut pieces = self.least_numerator(product, self.next)?;
                pieces.extend(self.least_numerator(self.poles_of_generators(&facts)?, self.next)?);
                pieces
            }
            Emptiness::Cells { .. } | Emptiness::OtherRoot => {
                for id in
                    self.critical(emptiness)?.into_iter().filter(|&id| !self.is_never_zero(&tower.factor(id)))
                {
                    product.0.insert(Piece::Rational(id), 1);
                }
                self.least_numerator(product, self.next)?
            }
        };
        self.in_parameters(pieces)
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
                    poles.0.extend(self.product(element)?.denominator().map(|piece| (piece.clone(), 1)));
                }
            }
        }
        Ok(poles)
    }

    fn is_never_zero(&self, poly: &Poly) -> bool {
        let acts = |var: Var| self.space.conjugation.get(var.index()).copied().unwrap_or(Conjugation::Fixes);
        let is_constant =
            |var: Var| self.tower.level_of(var).is_some_and(|level| level < self.component.constant_count());
        let is_real_parameter =
            |var: Var| self.tower.level_of(var).is_none() && acts(var) == Conjugation::Fixes;
        poly.vars().into_iter().all(is_constant)
            || (poly.len() == 1 && poly.vars().into_iter().all(|var| acts(var) == Conjugation::Inverts))
            || (poly.is_sum_of_squares(is_real_parameter)
                && poly.terms().any(|term| term.powers().next().is_none()))
    }

    fn product(&self, element: &Element) -> Result<Product, Stop> {
        let (tower, element) = (&self.tower, self.tower.examined(element)?);
        let rational = element.powers.iter().map(|&(id, exponent)| (Piece::Rational(id), exponent.into()));
        let roots = element.root_levels().map(|level| Rc::new(Poly::var(tower.generators()[level].var)));
        let pieces =
            rational.chain(roots.chain(element.body.clone()).map(|poly| (Piece::WithRoots(poly), 1)));
        Ok(Product(pieces.filter(|(piece, _)| !self.is_never_zero(&self.polynomial(piece))).collect()))
    }

    fn polynomial(&self, piece: &Piece) -> Rc<Poly> {
        match piece {
            Piece::Rational(id) => self.tower.factor(*id),
            Piece::WithRoots(poly) => poly.clone(),
        }
    }

    fn in_parameters(&self, pieces: BTreeSet<Piece>) -> Result<Vec<Poly>, Stop> {
        pieces.iter().map(|piece| self.component.norm(&self.polynomial(piece), &self.tower)).collect()
    }

    /// The numerator that is left after dividing by squares of what the first `count` steps keep from zero.
    fn least_numerator(&mut self, mut product: Product, count: StepIndex) -> Result<BTreeSet<Piece>, Stop> {
        let space = self.space.clone();
        let required = space.statement.steps[..count].iter().filter_map(|step| match *step {
            Step::Require(Relation::NonZero | Relation::Positive, formula) => Some(formula),
            _ => None,
        });
        // The pieces that are zero in no figure.
        let mut nonzero = BTreeSet::new();
        for formula in required {
            if product.numerator().all(|piece| nonzero.contains(piece)) {
                break;
            }
            for factor in self.real_factors(formula)?.iter().filter(|factor| !factor.is_zero()) {
                let divisor = self.product(factor)?;
                if divisor.denominator().all(|piece| nonzero.contains(piece)) {
                    nonzero.extend(divisor.numerator().cloned());
                    continue;
                }
                let size = |product: &Product| -> usize {
                    product
                        .numerator()
                        .filter(|piece| !nonzero.contains(piece))
                        .map(|piece| 1 + self.polynomial(piece).len())
                        .sum()
                };
                // A further generator might not be real.
                let has_own_roots = divisor
                    .0
                    .keys()
                    .any(|piece| matches!(piece, Piece::WithRoots(_)) && !product.0.contains_key(piece));
                let quotient = product.cancelled_by(&divisor);
                if !has_own_roots && size(&quotient) < size(&product) {
                    product = quotient;
                }
            }
        }
        Ok(product.numerator().filter(|piece| !nonzero.contains(piece)).cloned().collect())
    }

    /// The polynomials in the free parameters off whose zeros the real sheets of a case, and the signs of the facts
    /// on them, are locally constant.
    pub fn critical(&self, emptiness: &Emptiness) -> Result<BTreeSet<FactorId>, Stop> {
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
