//! Fraction-free division of one polynomial by many.
//!
//! The dividend is a table of monomials with a coefficient each, and a queue hands them out from
//! the greatest down, so a step costs the length of the divisor and not that of the dividend.

use super::coefficient::{Coefficient, remove_content};
use super::layout::{Layout, Monomial, shift_between};
use super::sparse::Sparse;
use super::table::{Queue, Table};
use crate::budget::{Budget, Stop};

/// A choice of elements to divide by, the cheapest first.
#[derive(Clone, Debug, Default)]
pub struct Divisors {
    entries: Vec<Divisor>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Divisor {
    weight: u64,
    element: usize,
    mask: u64,
}

impl Divisors {
    pub fn of<C: Coefficient>(layout: &Layout, elements: &[Sparse<C>]) -> Self {
        let mut divisors = Divisors::default();
        (0..elements.len()).for_each(|element| divisors.insert(layout, elements, element));
        divisors
    }

    /// Adds an element, or weighs it again.
    pub fn insert<C: Coefficient>(&mut self, layout: &Layout, elements: &[Sparse<C>], element: usize) {
        let chosen = &elements[element];
        let weight = chosen.coefficients.iter().map(C::size).sum();
        self.insert_weighted(element, weight, layout.mask(chosen.lead()));
    }

    pub fn insert_weighted(&mut self, element: usize, weight: u64, mask: u64) {
        let divisor = Divisor { weight, element, mask };
        self.retain(|other| other != element);
        self.entries.insert(self.entries.partition_point(|other| *other < divisor), divisor);
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn retain(&mut self, keep: impl Fn(usize) -> bool) {
        self.entries.retain(|divisor| keep(divisor.element));
    }

    /// The cheapest element whose leading monomial divides `monomial`.
    #[inline]
    pub fn find<C>(&self, layout: &Layout, elements: &[Sparse<C>], monomial: &[u64]) -> Option<usize> {
        let absent = !layout.mask(monomial);
        let candidates = self.entries.iter().filter(|divisor| divisor.mask & absent == 0);
        candidates
            .map(|divisor| divisor.element)
            .find(|&element| layout.divides(elements[element].lead(), monomial))
    }
}

/// How far a division goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// To the remainder, up to a factor.
    Remainder,
    /// The same, but the leading term is left alone.
    Tail,
    /// To the remainder and the factor that the dividend was multiplied by.
    RemainderAndMultiplier,
    /// Until it is known whether the remainder is zero.
    ZeroTest,
}

/// The dividend, and the room to divide it in.
pub struct Dividend<C> {
    table: Table,
    queue: Queue,
    /// By the numbers of `table`.
    values: Vec<C>,
    /// The terms of the remainder so far, greatest first.
    settled: Vec<u32>,
    numbers: Vec<u32>,
    multiplier: Option<C>,
    /// The common factors that were divided out.
    pub contents: Vec<C>,
    /// For each step, the element used and the degree of the monomial that it cancelled.
    pub steps: Vec<(usize, u32)>,
}

impl<C: Coefficient> Dividend<C> {
    pub fn new(layout: &Layout) -> Self {
        Dividend {
            table: Table::new(layout),
            queue: Queue::default(),
            values: Vec::new(),
            settled: Vec::new(),
            numbers: Vec::new(),
            multiplier: None,
            contents: Vec::new(),
            steps: Vec::new(),
        }
    }

    fn clear(&mut self) {
        self.table.clear();
        self.queue.clear();
        self.values.clear();
        self.settled.clear();
        self.contents.clear();
        self.steps.clear();
    }

    pub fn load(&mut self, p: &Sparse<C>) -> Result<(), Stop> {
        self.clear();
        self.enter(&p.monomials, &Monomial::from_elem(0, p.words))?;
        self.values.clone_from(&p.coefficients);
        Ok(())
    }

    /// Loads the S-polynomial of `f` and `g`, whose leading monomials have the lcm `top`.
    pub fn load_pair(
        &mut self,
        f: &Sparse<C>,
        g: &Sparse<C>,
        top: &[u64],
        budget: &Budget,
    ) -> Result<(), Stop> {
        self.clear();
        let (for_g, for_f) = C::cofactors(&f.coefficients[0], &g.coefficients[0], budget)?;
        self.subtract_tail(f, &for_f.negated(), &shift_between(f.lead(), top), budget)?;
        self.subtract_tail(g, &for_g, &shift_between(g.lead(), top), budget)
    }

    fn enter(&mut self, monomials: &[u64], shift: &[u64]) -> Result<(), Stop> {
        self.numbers.clear();
        self.table.number(monomials, shift, &mut self.numbers)?;
        for number in self.values.len()..self.table.len() {
            self.values.push(C::zero());
            self.queue.push(number as u32, &self.table);
        }
        Ok(())
    }

    fn subtract_tail(
        &mut self,
        p: &Sparse<C>,
        factor: &C,
        shift: &[u64],
        budget: &Budget,
    ) -> Result<(), Stop> {
        budget.spend(8 + p.monomials.len() as u64)?;
        self.enter(&p.monomials[p.words..], shift)?;
        for (&number, coefficient) in self.numbers.iter().zip(&p.coefficients[1..]) {
            self.values[number as usize].subtract_product(factor, coefficient, budget)?;
        }
        Ok(())
    }

    /// Divides what was loaded. Under `Goal::ZeroTest` only the remainder's first monomial is right.
    pub fn divide(
        &mut self,
        layout: &Layout,
        elements: &[Sparse<C>],
        divisors: &Divisors,
        goal: Goal,
        budget: &Budget,
    ) -> Result<Sparse<C>, Stop> {
        self.multiplier = (goal == Goal::RemainderAndMultiplier).then(C::one);
        if goal == Goal::Tail {
            self.settled.extend(self.queue.pop(&self.table));
        }
        let mut tolerated_size = 0;
        while let Some(top) = self.queue.pop(&self.table) {
            if self.values[top as usize].is_zero() {
                continue;
            }
            budget.spend(4 + divisors.len() as u64 / 4)?;
            let monomial = self.table.monomial(top);
            let Some(element) = divisors.find(layout, elements, monomial) else {
                self.settled.push(top);
                if goal == Goal::ZeroTest {
                    break;
                }
                continue;
            };
            let divisor = &elements[element];
            let shift = shift_between(divisor.lead(), monomial);
            self.steps.push((element, layout.degree(monomial)));
            let value = std::mem::replace(&mut self.values[top as usize], C::zero());
            let (scale, factor) = C::cofactors(&divisor.coefficients[0], &value, budget)?;
            if !scale.is_one() {
                self.scale(&scale, budget)?;
            }
            self.subtract_tail(divisor, &factor, &shift, budget)?;
            // Looking for a content is costly, so it waits until the coefficients have doubled.
            if tolerated_size == 0 {
                tolerated_size = 2 * value.size() + 4;
            } else if !scale.is_one() && value.size() > tolerated_size {
                self.remove_content(budget)?;
                tolerated_size = 0;
            }
        }
        if goal != Goal::ZeroTest {
            self.remove_content(budget)?;
        }
        let mut remainder = Sparse::zero(layout);
        for &number in &self.settled {
            let value = std::mem::replace(&mut self.values[number as usize], C::zero());
            remainder.push(self.table.monomial(number), value);
        }
        Ok(remainder)
    }

    /// What the last dividend was multiplied by, if that was asked for.
    pub fn take_multiplier(&mut self) -> C {
        self.multiplier.take().unwrap_or_else(C::one)
    }

    fn scale(&mut self, scale: &C, budget: &Budget) -> Result<(), Stop> {
        for number in self.queue.waiting().chain(self.settled.iter().copied()) {
            let value = &mut self.values[number as usize];
            if !value.is_zero() {
                *value = value.times(scale, budget)?;
            }
        }
        if let Some(multiplier) = &mut self.multiplier {
            *multiplier = multiplier.times(scale, budget)?;
        }
        Ok(())
    }

    fn remove_content(&mut self, budget: &Budget) -> Result<(), Stop> {
        let live = self.values.iter_mut().chain(&mut self.multiplier).filter(|value| !value.is_zero());
        self.contents.extend(remove_content(live.collect(), budget)?);
        Ok(())
    }
}
