//! Checking that facts hold together in no cell of an open cylindrical decomposition.
//!
//! Where no norm of a signed factor or of a generator's derivative is zero, the real values of the generators
//! and all signs are locally constant. Where no initial, discriminant or resultant of a level is zero, the
//! roots of that level keep their number and order. So one point between each two roots stands for a cell.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_traits::Signed;

use super::balls::{polynomial_ball, value_ball};
use super::border::Argument;
use super::state::{Origin, State};
use crate::algebra::real::{Ball, Narrow, Wide, constant_value, real_roots};
use crate::certificate::Value;
use crate::certificate::format::{Cells, Fact, PolyId};
use crate::certificate::rejection::{Checked, Rejection, ensure, item};
use crate::poly::{Poly, Var};

const MAX_LEVELS: usize = 32;
const WIDE_BITS: u32 = 512;

/// What has the sign of a fact wherever the fact is not zero, if all variables are real.
pub fn sign_part(fact: &Fact, poly: impl Fn(PolyId) -> Rc<Poly>) -> Value {
    let negatives = fact.factors.iter().filter(|factor| factor.scalar.is_negative()).count();
    let mut is_odd = BTreeMap::<PolyId, bool>::new();
    for (&id, exponent) in fact.factors.iter().flat_map(|factor| &factor.powers) {
        *is_odd.entry(id).or_default() ^= exponent % 2 != 0;
    }
    let signed = is_odd.into_iter().filter(|&(id, is_odd)| is_odd && !poly(id).is_sum_of_squares(|_| true));
    Value {
        powers: signed.map(|(id, _)| (id, 1)).collect(),
        ..Value::integer(if negatives % 2 == 0 { 1 } else { -1 })
    }
}

struct Decomposition<'s, 'a> {
    state: &'s State<'a>,
    /// What is positive in a figure.
    positive: Vec<Value>,
    generators: &'s BTreeSet<usize>,
    levels: Vec<(Var, Vec<Rc<Poly>>)>,
}

impl State<'_> {
    /// Checks that no generic real figure meets the facts.
    pub fn has_no_cell<'p>(&mut self, facts: &'p [Fact], cells: &Cells) -> Checked<Argument<'p>> {
        ensure(self.setting.statement().is_real(), Rejection::NotEmpty("cells need real parameters"))?;
        self.argue(facts, &[])?;
        let (ring, mut positive) = (&self.ring, Vec::new());
        for &place in &cells.signed {
            let fact = item(facts, place, "fact")?;
            ring.budget.spend(fact.factors.iter().map(|factor| 10 + factor.powers.len() as u64).sum())?;
            positive.push(sign_part(fact, |id| ring.poly(id)));
        }
        let mut derivatives = Vec::new();
        let signed = positive.iter().flat_map(|value| value.powers.keys());
        let mut critical: BTreeSet<PolyId> = signed.copied().collect();
        let mut held: BTreeSet<Var> = critical.iter().flat_map(|&id| ring.poly(id).vars()).collect();
        for &level in &cells.generators {
            let poly = item(&ring.generators, level, "generator")?;
            held.extend(poly.vars());
            if !matches!(self.origins[level], Origin::Constant(_)) {
                derivatives.push(ring.value(poly.derivative(ring.generator(level)))?);
            }
        }
        let is_listed = |&var: &Var| ring.level(var).is_none_or(|level| cells.generators.contains(&level));
        ensure(held.iter().all(is_listed), Rejection::NotEmpty("a generator is left out of the cells"))?;
        critical.extend(derivatives.iter().flat_map(|value| value.powers.keys()));

        let levels = self.levels(cells)?;
        let all: Vec<Rc<Poly>> = levels.iter().flat_map(|(_, polys)| polys.clone()).collect();
        critical.iter().try_for_each(|&id| self.is_cut_by(ring.norm(&ring.poly(id))?, &all))?;
        Decomposition { state: self, positive, generators: &cells.generators, levels }
            .lift(&mut Vec::new())?;
        Ok(self.argument(facts, &derivatives, None, &cells.generators))
    }

    fn is_cut_by(&self, projection: Poly, polys: &[Rc<Poly>]) -> Checked {
        let is_cut = self.ring.is_product_of(projection, polys)?;
        ensure(is_cut, Rejection::NotEmpty("a polynomial that bounds the cells is left out"))
    }

    /// The levels, if each projects to those before it.
    fn levels(&self, cells: &Cells) -> Checked<Vec<(Var, Vec<Rc<Poly>>)>> {
        ensure(cells.levels.len() <= MAX_LEVELS, Rejection::Malformed("the cells have too many levels"))?;
        let (budget, mut vars, mut below, mut levels) =
            (self.ring.budget, Vec::new(), Vec::new(), Vec::new());
        for level in &cells.levels {
            let is_free = *item(&self.ring.is_free, level.parameter, "parameter")?;
            let var = Var(level.parameter as u32);
            ensure(
                is_free && !vars.contains(&var),
                Rejection::Malformed("a level has no free parameter of its own"),
            )?;
            vars.push(var);
            let polys: Vec<_> =
                level.polynomials.iter().map(|&id| self.ring.given(id)).collect::<Checked<_>>()?;
            for (place, poly) in polys.iter().enumerate() {
                let fits = poly.contains(var) && poly.vars().iter().all(|own| vars.contains(own));
                ensure(fits, Rejection::Malformed("a polynomial does not belong to its level"))?;
                self.is_cut_by(poly.initial(var), &below)?;
                let derivative = poly.derivative(var);
                for other in
                    polys[..place].iter().map(Rc::as_ref).chain((poly.degree(var) > 1).then_some(&derivative))
                {
                    budget.spend((poly.len() + other.len()) as u64)?;
                    // Roots that depend on no other parameter are told apart when the cells are sampled.
                    if poly.vars().len() > 1 || other.vars().len() > 1 {
                        self.is_cut_by(poly.resultant(other, var, budget)?, &below)?;
                    }
                }
            }
            below.extend(polys.iter().cloned());
            levels.push((var, polys));
        }
        Ok(levels)
    }
}

impl Decomposition<'_, '_> {
    /// Checks all cells over a point of the first levels.
    fn lift(&self, sample: &mut Vec<f64>) -> Checked {
        if sample.len() == self.levels.len() {
            let is_empty = self.is_empty(&mut self.point::<Narrow>(sample, 0), 0)?
                || self.is_empty(&mut self.point::<Wide>(sample, WIDE_BITS), WIDE_BITS)?;
            return ensure(is_empty, Rejection::NotEmpty("a cell may meet the facts"));
        }
        let gaps = match self.gaps::<Narrow>(sample, 0)? {
            None => self.gaps::<Wide>(sample, WIDE_BITS)?,
            found => found,
        };
        for value in gaps.ok_or(Rejection::NotEmpty("the roots of a level cannot be told apart"))? {
            sample.push(value);
            self.lift(sample)?;
            sample.pop();
        }
        Ok(())
    }

    /// A parameter without a level cuts nothing, so it may have any value.
    fn point<B: Ball>(&self, sample: &[f64], bits: u32) -> Vec<B> {
        let mut point = vec![B::float(0.75, bits); self.state.parameters.len()];
        for ((var, _), &value) in self.levels.iter().zip(sample) {
            point[var.index()] = B::float(value, bits);
        }
        point
    }

    fn roots<B: Ball>(&self, poly: &Poly, var: Var, point: &[B], bits: u32) -> Checked<Option<Vec<B>>> {
        let (coefficients, budget) = (poly.coefficients(var), self.state.ring.budget);
        let balls = coefficients.iter().map(|own| polynomial_ball(own, point, bits, budget));
        Ok(real_roots(&balls.collect::<Result<Vec<B>, _>>()?, budget)?)
    }

    /// A number in each interval that the roots of the next level leave, if the precision tells them apart.
    fn gaps<B: Ball>(&self, sample: &[f64], bits: u32) -> Checked<Option<Vec<f64>>> {
        let ((var, polys), point) = (&self.levels[sample.len()], self.point::<B>(sample, bits));
        let mut roots = Vec::new();
        for poly in polys {
            let Some(found) = self.roots(poly, *var, &point, bits)? else { return Ok(None) };
            roots.extend(found.iter().map(Ball::bounds));
        }
        roots.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let beyond = 1.0 + 2.0 * roots.iter().flatten().fold(0.0, |reach, end| end.abs().max(reach));
        let ends: Vec<f64> =
            [-beyond].into_iter().chain(roots.into_iter().flatten()).chain([beyond]).collect();
        let within = |gap: &[f64]| Some(gap[0].midpoint(gap[1])).filter(|&at| gap[0] < at && at < gap[1]);
        Ok(ends.chunks(2).map(within).collect())
    }

    /// Whether a fact is certainly negative, whatever real values the remaining generators have.
    fn is_empty<B: Ball>(&self, point: &mut Vec<B>, bits: u32) -> Checked<bool> {
        let (ring, level) = (&self.state.ring, point.len() - self.state.parameters.len());
        ring.budget.spend(10 + point.len() as u64)?;
        let values = match self.state.origins.get(level) {
            None => {
                return self.positive.iter().try_fold(false, |found, value| {
                    Ok(found || value_ball(value, ring, point, bits)?.sign() == Some(Ordering::Less))
                });
            }
            Some(_) if !self.generators.contains(&level) => Some(vec![B::integer(0, bits)]),
            Some(&Origin::Constant(constant)) => Some(vec![constant_value(constant, bits, ring.budget)?]),
            Some(_) => self.roots(&ring.generators[level], ring.generator(level), point, bits)?,
        };
        let Some(values) = values else { return Ok(false) };
        for value in values {
            point.push(value);
            let is_empty = self.is_empty(point, bits)?;
            point.pop();
            if !is_empty {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
