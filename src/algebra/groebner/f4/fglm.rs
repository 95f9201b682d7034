//! The change of order of Faugère, Gianni, Lazard and Mora, for ideals with finitely many zeros.
//!
//! Monomials are visited in the new order. One whose remainder depends linearly on those before it
//! leads an element of the new basis. Over Q a prime only says which monomials to visit: their
//! remainders and the relations among them are exact.

use std::collections::BTreeMap;

use super::echelon::Elimination;
use super::lift::{Check, Exact, Lifter};
use super::matrix::{Multiple, Row, Shape};
use super::prime::{Quotient, good_images, make_monic};
use crate::algebra::groebner::Modulus;
use crate::algebra::groebner::coefficient::{Coefficient, remove_content};
use crate::algebra::groebner::layout::{Layout, Monomial};
use crate::algebra::groebner::race::once;
use crate::algebra::groebner::reduce::{Dividend, Divisors, Goal};
use crate::algebra::groebner::sparse::Sparse;
use crate::budget::{Budget, Stop};
use crate::poly::Int;

/// The matrices are dense in the number of zeros, so beyond this another way must do.
const MOST_ZEROS: usize = 8192;

/// The monomials that no leading monomial divides, numbered from the greatest.
pub struct Staircase(BTreeMap<Monomial, u32>);

impl Staircase {
    /// `None` if there are too many, or infinitely many.
    pub fn of<C>(layout: &Layout, basis: &[Sparse<C>], budget: &Budget) -> Result<Option<Staircase>, Stop> {
        let is_power = |p: &&Sparse<C>| layout.unpack(p.lead()).count() == 1;
        if basis.iter().filter(is_power).count() < layout.variables() {
            return Ok(None);
        }
        let (mut numbers, mut waiting) = (BTreeMap::new(), vec![Monomial::from_slice(layout.one())]);
        while let Some(monomial) = waiting.pop() {
            budget.spend(16 + basis.len() as u64 / 2)?;
            if numbers.contains_key(&monomial) || basis.iter().any(|p| layout.divides(p.lead(), &monomial)) {
                continue;
            }
            if numbers.len() == MOST_ZEROS {
                return Ok(None);
            }
            for place in 0..layout.variables() {
                waiting.push(layout.times(&monomial, [(place, 1)])?);
            }
            numbers.insert(monomial, 0);
        }
        numbers.values_mut().rev().zip(0..).for_each(|(number, column)| *number = column);
        Ok(Some(Staircase(numbers)))
    }
}

/// A monomial of the new staircase, or a new leading monomial.
struct Visit {
    monomial: Monomial,
    /// An earlier visit, and the variable whose product with it this is. The first has none.
    origin: Option<(usize, usize)>,
    is_lead: bool,
}

fn constant<C>(layout: &Layout, one: C) -> Sparse<C> {
    let mut constant = Sparse::zero(layout);
    constant.push(layout.one(), one);
    constant
}

/// The visits, in increasing order, and the new basis.
fn walk(
    quotient: &Quotient,
    staircase: &Staircase,
    to: &Layout,
    budget: &Budget,
) -> Result<(Vec<Visit>, Vec<Sparse<u32>>), Stop> {
    let (from, size) = (quotient.layout, staircase.0.len());
    let (mut visits, mut remainders, mut basis) =
        (Vec::<Visit>::new(), Vec::<Sparse<u32>>::new(), Vec::<Sparse<u32>>::new());
    // A row is a remainder, and then the combination of visits that has it.
    let mut pivots: Vec<Row<u32>> = Vec::new();
    let mut waiting = BTreeMap::from([(Monomial::from_slice(to.one()), None::<(usize, usize)>)]);
    while let Some((monomial, origin)) = waiting.pop_first() {
        budget.spend(16 + basis.len() as u64)?;
        if basis.iter().any(|element| to.divides(element.lead(), &monomial)) {
            continue;
        }
        let product = origin.map_or(Ok(constant(from, 1)), |(parent, place)| {
            remainders[parent].times_variable(from, place)
        })?;
        let remainder = quotient.remainders(&[product], budget)?.remove(0);
        let mut row = Row::default();
        remainder.terms().for_each(|(monomial, &c)| row.push(staircase.0[monomial], c));
        row.push((size + visits.len()) as u32, 1);
        let lines: Vec<_> = pivots.iter().map(Row::line).collect();
        let mut elimination = Elimination::new(quotient.modulus, size + visits.len() + 1, &lines, budget)?;
        let mut row = elimination.reduce(&[row.line()])?.remove(0);
        let is_lead = row.columns[0] as usize >= size;
        visits.push(Visit { monomial: monomial.clone(), origin, is_lead });
        remainders.push(remainder);
        if is_lead {
            let mut element = Sparse::zero(to);
            for (&column, &c) in row.columns.iter().zip(&row.coefficients).rev() {
                element.push(&visits[column as usize - size].monomial, c);
            }
            basis.push(element);
        } else {
            make_monic(&mut row.coefficients, quotient.modulus);
            pivots.push(row);
            for place in 0..to.variables() {
                waiting.entry(to.times(&monomial, [(place, 1)])?).or_insert(Some((visits.len() - 1, place)));
            }
        }
    }
    Ok((visits, basis))
}

/// The reduced basis in the order `to`, over a prime field.
pub fn convert_modulo(
    quotient: &Quotient,
    staircase: &Staircase,
    to: &Layout,
    budget: &Budget,
) -> Result<Vec<Sparse<u32>>, Stop> {
    Ok(walk(quotient, staircase, to, budget)?.1)
}

/// The change of order over Q. A run that the budget stops keeps what it has lifted.
#[derive(Default)]
pub struct Conversion {
    last_prime: Option<Modulus>,
    relations: Option<Relations>,
}

/// A row for each monomial of the old staircase and a column for each visit. Its echelon form writes
/// each remainder in the earlier ones.
struct Relations {
    visits: Vec<Visit>,
    multipliers: Vec<Int>,
    rows: Vec<Row<Int>>,
    lifter: Lifter,
    echelon: Option<Vec<Row<Int>>>,
}

impl Conversion {
    /// The reduced basis in the order `to`.
    pub fn run(
        &mut self,
        basis: &[Sparse<Int>],
        from: &Layout,
        staircase: &Staircase,
        to: &Layout,
        budget: &Budget,
    ) -> Result<Vec<Sparse<Int>>, Stop> {
        loop {
            let Relations { visits, multipliers, rows, lifter, echelon } = once(&mut self.relations, || {
                let (modulus, images) = good_images(basis, self.last_prime)?;
                self.last_prime = Some(modulus);
                let (visits, _) = walk(&Quotient::new(from, modulus, &images), staircase, to, budget)?;
                let (remainders, multipliers) = exact_remainders(basis, from, &visits, budget)?;
                let mut rows = vec![Row::default(); staircase.0.len()];
                for (remainder, column) in remainders.into_iter().zip(0..) {
                    for (monomial, c) in remainder.terms() {
                        rows[staircase.0[monomial] as usize].push(column, c.clone());
                    }
                }
                Ok(Relations { visits, multipliers, rows, lifter: Lifter::default(), echelon: None })
            })?;
            let echelon = once(echelon, || {
                let targets = rows
                    .iter()
                    .zip(0..)
                    .map(|(row, polynomial)| Multiple { polynomial, columns: row.columns.clone() });
                let shape = Shape { width: visits.len(), pivots: Vec::new(), targets: targets.collect() };
                lifter.echelon(
                    &Exact { shape: &shape, coefficients: &|index| &rows[index].coefficients },
                    Check::Every,
                    budget,
                )
            })?;
            let (leads, steps): (Vec<usize>, Vec<usize>) =
                (0..visits.len()).partition(|&index| visits[index].is_lead);
            if echelon.iter().map(|row| row.columns[0] as usize).eq(steps) {
                return leads
                    .into_iter()
                    .map(|lead| relation(lead, echelon, visits, multipliers, to, budget))
                    .collect();
            }
            // The prime saw a dependence that Q does not have.
            self.relations = None;
        }
    }
}

/// For each visit, the remainder of a multiple of its monomial, and which multiple that is.
fn exact_remainders(
    basis: &[Sparse<Int>],
    layout: &Layout,
    visits: &[Visit],
    budget: &Budget,
) -> Result<(Vec<Sparse<Int>>, Vec<Int>), Stop> {
    let (divisors, mut dividend) = (Divisors::of(layout, basis), Dividend::new(layout));
    let (mut remainders, mut multipliers) = (vec![constant(layout, Int::one())], vec![Int::one()]);
    for (parent, place) in visits.iter().filter_map(|visit| visit.origin) {
        dividend.load(&remainders[parent].times_variable(layout, place)?)?;
        let mut remainder =
            dividend.divide(layout, basis, &divisors, Goal::RemainderAndMultiplier, budget)?;
        let mut multiplier = dividend.take_multiplier().times(&multipliers[parent], budget)?;
        remove_content(remainder.coefficients.iter_mut().chain([&mut multiplier]).collect(), budget)?;
        remainders.push(remainder);
        multipliers.push(multiplier);
    }
    Ok((remainders, multipliers))
}

/// The element that the column `lead` of the echelon form stands for.
fn relation(
    lead: usize,
    echelon: &[Row<Int>],
    visits: &[Visit],
    multipliers: &[Int],
    to: &Layout,
    budget: &Budget,
) -> Result<Sparse<Int>, Stop> {
    let entry = |row: &Row<Int>| row.columns.binary_search(&(lead as u32)).ok();
    let rows: Vec<(&Row<Int>, usize)> =
        echelon.iter().rev().filter_map(|row| Some((row, entry(row)?))).collect();
    let mut denominator = Int::one();
    for (row, _) in &rows {
        denominator =
            Int::cofactors(&row.coefficients[0], &denominator, budget)?.0.times(&denominator, budget)?;
    }
    let mut element = Sparse::zero(to);
    element.push(&visits[lead].monomial, denominator.times(&multipliers[lead], budget)?);
    for (row, place) in rows {
        let step = row.columns[0] as usize;
        let scale =
            denominator.exact_quotient(&row.coefficients[0], budget)?.times(&multipliers[step], budget)?;
        element.push(&visits[step].monomial, scale.times(&row.coefficients[place], budget)?.negated());
    }
    remove_content(element.coefficients.iter_mut().collect(), budget)?;
    element.make_lead_positive();
    Ok(element)
}
