//! What the prover knows of signs, as identities between products.

use std::collections::{BTreeMap, BTreeSet};

use super::cases::Case;
use super::writer::Writer;
use crate::algebra::cases::factors;
use crate::algebra::real::{self, Conjugation, conjugate};
use crate::algebra::statement::Constant;
use crate::algebra::tower::Element;
use crate::budget::Stop;
use crate::certificate::Value;
use crate::certificate::format::{End, Fact, Ground, Product, Solution};
use crate::poly::{Poly, Var};

impl<'a> Writer<'a> {
    /// The end of a case whose signs hold a contradiction.
    pub fn empty(&mut self, case: &Case<'a>, place: usize) -> Result<End, Stop> {
        let premises = case.signs.contradiction().unwrap_or_default();
        let kept = case.signs.with_premises(premises);
        let (facts, contradiction) = (self.facts(case, &kept)?, self.product(case, &[], premises, &kept)?);
        let squared = contradiction.root.powers.keys().copied().collect();
        let exceptions =
            self.exceptions(case, (&facts, &kept, Some(&contradiction)), squared, &BTreeSet::new(), place)?;
        Ok(End::Empty { facts, contradiction, exceptions })
    }

    /// The root that a case has just taken, if the signs show that its cubic selects it.
    pub fn selected(
        &mut self,
        case: &mut Case<'a>,
        var: Var,
        place: usize,
    ) -> Result<Option<Solution>, Stop> {
        let Some(shown) = case.selection()? else { return Ok(None) };
        let premises: Vec<usize> = shown.iter().flat_map(|own| &own.premises).copied().collect();
        let (root, kept) = (case.value(var)?, case.signs.with_premises(&premises));
        let mut product = |own: usize| self.product(case, &shown[own].factors, &shown[own].premises, &kept);
        let positive = Box::new([product(0)?, product(1)?]);
        let (root, facts) = (self.value(&case.tower, &root)?, self.facts(case, &kept)?);
        let further =
            [&root, &positive[0].root, &positive[1].root].into_iter().flat_map(|own| own.powers.keys());
        let exceptions = self.exceptions(
            case,
            (&facts, &kept, None),
            further.copied().collect(),
            &BTreeSet::new(),
            place,
        )?;
        Ok(Some(Solution::Selected { root, facts, positive, exceptions }))
    }

    pub fn facts(&mut self, case: &Case, kept: &[usize]) -> Result<Vec<Fact>, Stop> {
        let (tower, mut facts) = (&case.tower, Vec::new());
        for fact in kept.iter().map(|&place| &case.signs.facts()[place]) {
            let ground = match &fact.ground {
                real::Ground::Step(index) => Ground::Step(*index),
                real::Ground::RealRoot(level) => Ground::Square(
                    self.value(tower, &tower.element(Poly::var(tower.generators()[*level].var))?)?,
                ),
                real::Ground::Sum { premises, shown, dominant } => {
                    (if *dominant { Ground::Dominant } else { Ground::Alike })(
                        self.product(case, shown, premises, kept)?,
                    )
                }
                real::Ground::Supposition => return Err(Stop::Limit("suppositions in a certificate")),
            };
            let factors = fact.factors.iter().map(|factor| self.value(tower, &tower.examined(factor)?));
            facts.push(Fact { factors: factors.collect::<Result<_, _>>()?, ground });
        }
        Ok(facts)
    }

    /// Takes the square root of the modulus of `shown` times the premises, factor by factor.
    pub fn product(
        &mut self,
        case: &Case,
        shown: &[Element],
        premises: &[usize],
        kept: &[usize],
    ) -> Result<Product, Stop> {
        let (tower, space, mut powers) = (&case.tower, self.space.clone(), BTreeMap::<Poly, i32>::new());
        for element in
            shown.iter().chain(premises.iter().flat_map(|&place| &case.signs.facts()[place].factors))
        {
            factors(tower, &tower.examined(element)?)
                .into_iter()
                .for_each(|(poly, exponent)| *powers.entry((*poly).clone()).or_default() += exponent);
        }
        let acts = |var: Var| {
            tower
                .level_of(var)
                .is_none()
                .then(|| space.conjugation.get(var.index()).copied().unwrap_or(Conjugation::Fixes))
        };
        let constant = |var: Var| tower.level_of(var).and_then(|level| tower.generators()[level].constant);
        let facts = premises.iter().map(|&premise| kept.partition_point(|&place| place < premise)).collect();
        let mut product = Product { facts, root: Value::integer(1), definite: Vec::new() };
        for (poly, exponent) in powers {
            let (vars, mut half) = (poly.vars(), exponent.div_euclid(2));
            if poly.len() == 1
                && vars.iter().all(|&var| {
                    acts(var) == Some(Conjugation::Inverts) || constant(var) == Some(Constant::ImaginaryUnit)
                })
            {
                continue;
            }
            if exponent % 2 != 0 {
                if poly.is_sum_of_squares(|var| acts(var) == Some(Conjugation::Fixes))
                    || vars.iter().all(|&var| constant(var).is_some())
                {
                    product.definite.push(self.table.intern(poly.clone()));
                } else if !space.is_real() && vars.iter().all(|&var| acts(var).is_some()) {
                    // Its conjugate is left over too, and the two have one modulus.
                    half += i32::from(poly < conjugate(&poly, &space.conjugation).primitive());
                }
            }
            if half != 0 {
                product.root.raise(self.table.intern(poly), half);
            }
        }
        Ok(product)
    }
}
