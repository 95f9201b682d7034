//! Whether strict inequalities in a real tower can hold together: the open cells of Collins's cylindrical
//! decomposition.
//!
//! Off the zeros of the elements' norms and the generators' discriminants, the real sheets of the tower and
//! all signs on them are locally constant. Projecting by leading coefficients, discriminants and resultants
//! gives a rational point in every connected piece of what is left, and each is examined with balls.

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;

use super::values::polynomial_value;
use super::{Ball, Narrow, Wide, element_value, generator_values, real_roots};
use crate::algebra::tower::{Element, Tower};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};
use crate::sort::Sort;

const WIDE_BITS: u32 = 320;

#[derive(Debug, PartialEq)]
pub enum Cells {
    /// No real point off the critical polynomials makes all the elements positive.
    Empty,
    /// Values of the parameters that matter, over which there is such a point.
    Inhabited(Vec<(Var, f64)>),
    /// The precision did not suffice.
    Undecided,
}

/// `support` holds the elements' variables, and may hold more generators that must be real.
pub fn search(tower: &Tower, positive: &[Element], support: &FixedBitSet) -> Result<Cells, Stop> {
    let mut critical = BTreeSet::new();
    let generators = tower.generators().iter().filter(|generator| support.contains(generator.var.index()));
    let differents = generators.map(|generator| tower.different(generator)).collect::<Result<Vec<_>, _>>()?;
    for element in positive.iter().chain(&differents) {
        critical.extend(tower.critical_factors(element)?.into_iter().map(|id| (*tower.factor(id)).clone()));
    }
    let search = Lifting { tower, positive, support, levels: project(critical, tower.budget)? };
    search.lift(&mut Vec::new())
}

/// Whether, over a point, some real values of the generators in `support` make all the elements positive. `None` if
/// the precision does not tell.
pub fn has_point(
    tower: &Tower,
    positive: &[Element],
    support: &FixedBitSet,
    sample: &[(Var, f64)],
) -> Result<Option<bool>, Stop> {
    Lifting { tower, positive, support, levels: Vec::new() }.examine(sample)
}

/// The value of a parameter at a point. Those that cut nothing may have any, and get different ones.
pub fn coordinate(sample: &[(Var, f64)], var: Var) -> f64 {
    let spread = f64::from(var.0 % 401 + 3).powi(3) % 401.0;
    sample.iter().find(|(own, _)| *own == var).map_or((301.0 + spread) / 1024.0, |&(_, value)| value)
}

/// Each variable with the polynomials that cut its axis, in the order of lifting.
pub fn project(mut polys: BTreeSet<Poly>, budget: &Budget) -> Result<Vec<(Var, Vec<Poly>)>, Stop> {
    let mut levels = Vec::new();
    // Brown's choice: the lowest degree first, then the fewest terms.
    let weight = |polys: &BTreeSet<Poly>, var: Var| {
        let holders = || polys.iter().filter(|poly| poly.contains(var));
        (
            holders().map(|poly| poly.degree(var)).max(),
            holders().map(Poly::len).sum::<usize>(),
            std::cmp::Reverse(var),
        )
    };
    let next = |polys: &BTreeSet<Poly>| {
        polys
            .iter()
            .flat_map(Poly::vars)
            .collect::<BTreeSet<_>>()
            .into_iter()
            .min_by_key(|&var| weight(polys, var))
    };
    while let Some(var) = next(&polys) {
        let (holders, others): (BTreeSet<_>, _) = polys.into_iter().partition(|poly| poly.contains(var));
        let holders: Vec<Poly> = holders.into_iter().collect();
        polys = others;
        for (place, poly) in holders.iter().enumerate() {
            let mut projections = vec![poly.initial(var)];
            if poly.degree(var) > 1 && poly.vars().len() > 1 {
                projections.push(poly.resultant(&poly.derivative(var), var, budget)?);
            }
            budget.spend(10 * place as u64)?;
            for other in holders[..place].iter().filter(|other| poly.vars().len() + other.vars().len() > 2) {
                projections.push(poly.resultant(other, var, budget)?);
            }
            for projection in projections {
                polys.extend(projection.factor(budget)?.factors.into_iter().map(|(factor, _)| factor));
            }
        }
        levels.push((var, holders));
    }
    levels.reverse();
    Ok(levels)
}

struct Lifting<'a> {
    tower: &'a Tower<'a>,
    positive: &'a [Element],
    support: &'a FixedBitSet,
    levels: Vec<(Var, Vec<Poly>)>,
}

impl Lifting<'_> {
    fn lift(&self, sample: &mut Vec<(Var, f64)>) -> Result<Cells, Stop> {
        let Some((var, polys)) = self.levels.get(sample.len()) else {
            return Ok(self.examine(sample)?.map_or(Cells::Undecided, |found| {
                if found { Cells::Inhabited(sample.clone()) } else { Cells::Empty }
            }));
        };
        let narrow = self.gaps::<Narrow>(*var, polys, sample, 0)?;
        let gaps = if narrow.is_some() { narrow } else { self.gaps::<Wide>(*var, polys, sample, WIDE_BITS)? };
        let mut outcome = if gaps.is_some() { Cells::Empty } else { Cells::Undecided };
        for value in gaps.unwrap_or_default() {
            sample.push((*var, value));
            let above = self.lift(sample)?;
            sample.pop();
            match above {
                Cells::Inhabited(_) => return Ok(above),
                Cells::Undecided => outcome = above,
                Cells::Empty => {}
            }
        }
        Ok(outcome)
    }

    fn examine(&self, sample: &[(Var, f64)]) -> Result<Option<bool>, Stop> {
        match self.has_point::<Narrow>(&mut self.point(sample, 0), 0)? {
            None => self.has_point::<Wide>(&mut self.point(sample, WIDE_BITS), WIDE_BITS),
            found => Ok(found),
        }
    }

    fn point<B: Ball>(&self, sample: &[(Var, f64)], bits: u32) -> Vec<B> {
        let parameters = 0..self.tower.parameter_count() as u32;
        parameters.map(|place| B::float(coordinate(sample, Var(place)), bits)).collect()
    }

    /// A short number in each interval that the polynomials' roots leave.
    fn gaps<B: Ball>(
        &self,
        var: Var,
        polys: &[Poly],
        sample: &[(Var, f64)],
        bits: u32,
    ) -> Result<Option<Vec<f64>>, Stop> {
        let (point, budget) = (self.point::<B>(sample, bits), self.tower.budget);
        let mut roots = Vec::new();
        for poly in polys {
            let coefficients = poly.coefficients(var);
            let values =
                coefficients.iter().map(|coefficient| polynomial_value(coefficient, &point, bits, budget));
            let Some(found) = real_roots(&values.collect::<Result<Vec<B>, _>>()?, budget)? else {
                return Ok(None);
            };
            roots.extend(found.iter().map(Ball::bounds));
        }
        roots.order_by(|a, b| a[0].total_cmp(&b[0]));
        let Some((first, last)) = roots.first().zip(roots.last()) else { return Ok(Some(vec![1.0])) };
        let outside = |end: f64| 2.0 + end.abs();
        let mut gaps: Vec<[f64; 2]> = roots.windows(2).map(|pair| [pair[0][1], pair[1][0]]).collect();
        gaps.extend([[last[1], last[1] + outside(last[1])], [first[0] - outside(first[0]), first[0]]]);
        Ok(gaps.into_iter().map(shortest_within).collect())
    }

    /// Whether some real values of the remaining generators make all the elements positive.
    fn has_point<B: Ball>(&self, point: &mut Vec<B>, bits: u32) -> Result<Option<bool>, Stop> {
        let Some(generator) = self.tower.generators().get(point.len() - self.tower.parameter_count()) else {
            let mut all_positive = Some(true);
            for element in self.positive {
                match element_value(self.tower, element, point, bits)?.and_then(|value| value.sign()) {
                    Some(std::cmp::Ordering::Less) => return Ok(Some(false)),
                    Some(std::cmp::Ordering::Greater) => {}
                    _ => all_positive = None,
                }
            }
            return Ok(all_positive);
        };
        let values = match self.support.contains(generator.var.index()) {
            true => generator_values(self.tower, generator, point, bits)?,
            false => Some(vec![B::integer(0, bits)]),
        };
        let mut found = values.as_ref().map(|_| false);
        for value in values.unwrap_or_default() {
            point.push(value);
            let above = self.has_point(point, bits)?;
            point.pop();
            match above {
                Some(true) => return Ok(above),
                None => found = None,
                Some(false) => {}
            }
        }
        Ok(found)
    }
}

/// The number with the fewest binary digits in the middle half of an interval.
fn shortest_within([low, high]: [f64; 2]) -> Option<f64> {
    let quarter = (high - low) / 4.0;
    let mut step = (4.0 * quarter).log2().ceil().exp2();
    (0..6).find_map(|_| {
        let candidate = ((low + quarter) / step).ceil() * step;
        step /= 2.0;
        (low < candidate && candidate <= high - quarter && candidate < high).then_some(candidate)
    })
}
