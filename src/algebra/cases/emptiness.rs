//! Whether a case has real figures: by signs first, and by cells where signs do not tell.

use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::{Case, Emptiness, Reducer};
use crate::algebra::formula::{Formula, Formulas};
use crate::algebra::real::cells::{self, Cells};
use crate::algebra::real::{Fact, Ground};
use crate::algebra::tower::Element;
use crate::allowance;
use crate::budget::Stop;
use crate::poly::Var;
use crate::sort::Sort;

pub enum Reality {
    Empty(Emptiness),
    /// Values of some parameters, in the tower's numbering, over which there may be a figure.
    Likely(Vec<(Var, f64)>),
    Unknown,
}

impl<R: Reducer> Case<'_, R> {
    /// Each of the costlier arguments gets `work`.
    pub fn reality(&mut self, work: u64) -> Result<Reality, Stop> {
        let budget = self.tower.budget;
        self.absorb(false, self.next)?;
        // What merely follows from the steps may need remainders that nothing else does.
        let mut informed = self.clone();
        if budget
            .attempt(allowance::LEAST_FOR_FACTS.max(10 * work), || informed.absorb(true, self.next))?
            .is_some()
        {
            *self = informed;
        }
        for (level, generator) in self.component.clone().tower.generators().iter().enumerate() {
            if let (Some(square), None) = (&generator.square, generator.constant) {
                self.signs.add(
                    &self.tower,
                    Fact { factors: vec![square.clone()], ground: Ground::RealRoot(level) },
                )?;
            }
        }
        if self.signs.contradiction().is_none() {
            budget.attempt(work, || self.deduce())?;
        }
        if self.signs.contradiction().is_some() {
            return Ok(Reality::Empty(Emptiness::Signs));
        }
        if self.signs.all_real() { self.search_cells(work) } else { Ok(Reality::Unknown) }
    }

    /// Tries the facts in few variables first: if those cannot hold, the rest need not be decomposed.
    fn search_cells(&self, work: u64) -> Result<Reality, Stop> {
        let tower = &self.tower;
        let mut constraints = Vec::new();
        for fact in self.signs.facts() {
            let product = fact
                .factors
                .iter()
                .try_fold(Element::integer(1), |product, factor| tower.mul(&product, factor))?;
            let product = tower.sign_part(&product)?;
            constraints.push((tower.support([&product]), product, fact.clone()));
        }
        let roots =
            tower.generators().iter().map(|generator| tower.element(crate::poly::Poly::var(generator.var)));
        let roots: Vec<Element> = roots.collect::<Result<_, _>>()?;
        let everything = tower.support(constraints.iter().map(|(_, product, _)| product).chain(&roots));
        let of_roots = roots.iter().map(|root| tower.support([root]));
        let mut supports: Vec<FixedBitSet> =
            constraints.iter().map(|(support, ..)| support.clone()).chain(of_roots).collect();
        supports.push(everything.clone());
        supports.order_by_key(|support| (support.count_ones(..), support.ones().collect::<Vec<_>>()));
        supports.dedup();
        let shares = supports.len() as u64;
        for support in supports {
            let within = constraints.iter().filter(|(own, ..)| own.is_subset(&support));
            let (positive, facts): (Vec<_>, Vec<_>) =
                within.map(|(_, product, fact)| (product.clone(), fact.clone())).unzip();
            let share = if support == everything { work } else { work / shares };
            match tower.budget.attempt(share, || cells::search(tower, &positive, &support))? {
                Some(Cells::Empty) => return Ok(Reality::Empty(Emptiness::Cells { facts, support })),
                Some(Cells::Inhabited(point)) if support == everything => return Ok(Reality::Likely(point)),
                _ => {}
            }
        }
        Ok(Reality::Unknown)
    }

    /// Whether the case has no figure in which the formulas, of a store that extends the statement's, are positive.
    pub fn excludes(&self, positive: &[Formula], formulas: &Formulas, work: u64) -> Result<bool, Stop> {
        let mut supposed = self.clone();
        supposed.absorb(false, supposed.next)?;
        for &formula in positive {
            let factors = vec![supposed.reducer.remainder(formula, formulas, &self.tower)?];
            if factors[0].is_zero() {
                return Ok(true);
            }
            supposed.signs.add(&self.tower, Fact { factors, ground: Ground::Supposition })?;
        }
        Ok(matches!(supposed.reality(work)?, Reality::Empty(_)))
    }

    pub(super) fn facts_of(&self, emptiness: &Emptiness) -> Vec<Rc<Fact>> {
        match emptiness {
            Emptiness::Signs => {
                let places = self.signs.with_premises(self.signs.contradiction().unwrap_or_default());
                places.into_iter().map(|place| self.signs.facts()[place].clone()).collect()
            }
            Emptiness::Cells { facts, .. }
                if facts.iter().all(|fact| !matches!(fact.ground, Ground::Sum { .. })) =>
            {
                facts.clone()
            }
            Emptiness::Cells { .. } | Emptiness::OtherRoot => self.signs.facts().to_vec(),
        }
    }
}
