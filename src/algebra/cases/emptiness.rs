//! Whether a case has real figures: by signs first, and by cells where signs do not tell.

use std::rc::Rc;

use super::{Case, Emptiness, Reducer};
use crate::algebra::formula::{Formula, Formulas};
use crate::algebra::real::cells::{self, Cells};
use crate::algebra::real::{Fact, Ground};
use crate::algebra::tower::Element;
use crate::allowance;
use crate::budget::Stop;
use crate::poly::{Poly, Var};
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
        let by_cells =
            if self.signs.all_real() { budget.attempt(2 * work, || self.search_cells())? } else { None };
        Ok(by_cells.unwrap_or(Reality::Unknown))
    }

    /// Decomposes by as few facts as will do. While some point meets those chosen so far, the simplest one that it
    /// violates is chosen too. Each root must be real, which is a constraint without a fact.
    fn search_cells(&self) -> Result<Reality, Stop> {
        let tower = &self.tower;
        let mut constraints = Vec::new();
        for generator in tower.generators().iter().filter(|generator| generator.constant.is_none()) {
            constraints.push((tower.support([&tower.element(Poly::var(generator.var))?]), None));
        }
        for fact in self.signs.facts() {
            let mut factors = fact.factors.iter();
            let product =
                factors.try_fold(Element::integer(1), |product, factor| tower.mul(&product, factor))?;
            let product = tower.sign_part(&product)?;
            constraints.push((tower.support([&product]), Some((product, fact.clone()))));
        }
        constraints.order_by_cached_key(|(support, fact)| {
            (support.count_ones(..), fact.as_ref().map(|(product, _)| tower.size(product)))
        });
        let (mut positive, mut facts, mut support) = (Vec::new(), Vec::new(), tower.support([]));
        let mut everything = support.clone();
        constraints.iter().for_each(|(own, _)| everything.union_with(own));
        let mut point = Vec::new();
        loop {
            let (mut met, mut real) = (positive.clone(), support.clone());
            let mut violated = None;
            for (place, (own, fact)) in constraints.iter().enumerate() {
                real.union_with(own);
                met.extend(fact.iter().map(|(product, _)| product.clone()));
                if cells::has_point(tower, &met, &real, &point)? != Some(true) {
                    violated = Some(place);
                    break;
                }
            }
            let Some(place) = violated else {
                let matter = (0..tower.parameter_count()).filter(|&place| everything.contains(place));
                let vars = matter.map(|place| Var(place as u32));
                return Ok(Reality::Likely(vars.map(|var| (var, cells::coordinate(&point, var))).collect()));
            };
            let (own, fact) = constraints.remove(place);
            support.union_with(&own);
            positive.extend(fact.iter().map(|(product, _)| product.clone()));
            facts.extend(fact.map(|(_, fact)| fact));
            match cells::search(tower, &positive, &support)? {
                Cells::Empty => return Ok(Reality::Empty(Emptiness::Cells { facts, support })),
                Cells::Inhabited(found) => point = found,
                Cells::Undecided => return Ok(Reality::Unknown),
            }
        }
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
