//! Sparse interpolation: finds a polynomial from its images in two variables, modulo primes.
//!
//! This is Zippel's method. The target is known in its main variable at an anchor point, and gains one
//! variable at a time. A term missing at the anchor is assumed to be absent, so the answer is only a
//! candidate, which the caller checks. Gcds and factors differ only in how they find an image.

use super::dense::{Dense, Univariate, trimmed};
use super::{Crt, Int, Poly, PrimeField, Var};
use crate::budget::{Budget, Stop};
use crate::random::Random;

/// A polynomial in the main variable and one other: the coefficients of the powers of the other.
pub(super) type Bivariate = Vec<Dense>;

/// The most coefficients that a dense image may have.
const MAX_IMAGE: usize = 1 << 24;

/// The request for one image of the target in the main variable and `var`.
pub(super) struct Request<'a> {
    pub var: Var,
    /// The images of the inputs.
    pub inputs: Vec<Bivariate>,
    /// The value of `var` at which the wanted image is `known`.
    pub anchor: u64,
    pub known: &'a Dense,
    /// The degree of the wanted image in `var`, once an earlier one has shown it.
    pub degree: Option<usize>,
}

/// A target that is determined by `inputs`, seen modulo one prime.
pub(super) struct Interpolation<'a> {
    pub dense: &'a Univariate<'a>,
    pub inputs: &'a [&'a Poly],
    pub main: Var,
    /// A value for each other variable, lowest variable first.
    pub anchor: &'a [(Var, u64)],
}

/// The value that `point`, sorted by variable, gives to `var`; 1 if it gives none.
pub(super) fn value_at(point: &[(Var, u64)], var: Var) -> u64 {
    point.binary_search_by_key(&var, |entry| entry.0).map_or(1, |place| point[place].1)
}

pub(super) fn random_point(
    vars: impl Iterator<Item = Var>,
    field: &PrimeField,
    random: &mut Random,
) -> Vec<(Var, u64)> {
    vars.map(|var| (var, random.below(field.prime()))).collect()
}

/// The sum of the `values` of the terms of `poly`, each times its power of `var`.
pub(super) fn collect_in(poly: &Poly, var: Var, values: &[u64], field: &PrimeField) -> Dense {
    let mut image = vec![0; poly.degree(var) as usize + 1];
    poly.exponents(var)
        .zip(values)
        .for_each(|(exponent, &value)| image[exponent] = field.add(image[exponent], value));
    trimmed(image)
}

impl Interpolation<'_> {
    /// The target, with coefficients of least absolute value, given its image `start` at the anchor.
    /// `None` if an image was not found, or the random choices were unlucky.
    pub fn run(
        &self,
        start: &[u64],
        random: &mut Random,
        mut image: impl FnMut(Request) -> Result<Option<Bivariate>, Stop>,
    ) -> Result<Option<Poly>, Stop> {
        let field = self.dense.ring;
        let mut target = Poly::from_dense(self.main, start.iter().map(|&value| field.lift(value)));
        for (stage, &(var, anchor)) in self.anchor.iter().enumerate() {
            let ratios = random_point(self.anchor[..stage].iter().map(|entry| entry.0), field, random);
            let progression = |poly| Progression::new(self, poly, stage, &ratios);
            let mut inputs =
                self.inputs.iter().map(|poly| progression(poly)).collect::<Result<Vec<_>, _>>()?;
            let mut known = progression(&target)?;
            let mut groups = vec![Vec::new(); known.width];
            known.terms.iter().enumerate().for_each(|(index, term)| groups[term.cell].push(index));
            let mut images: Vec<Bivariate> = Vec::new();
            for _ in 0..groups.iter().map(Vec::len).max().unwrap_or(0) {
                let inputs =
                    inputs.iter_mut().map(|input| input.next(self.dense)).collect::<Result<_, _>>()?;
                let known = &known.next(self.dense)?[0];
                let degree = images.first().map(|first| first.len().saturating_sub(1));
                let Some(next) = image(Request { var, inputs, anchor, known, degree })? else {
                    return Ok(None);
                };
                images.push(trimmed(next));
            }
            let Some(next) = self.extend(&target, var, &known, &groups, &images)? else { return Ok(None) };
            target = next;
        }
        Ok(Some(target))
    }

    /// Finds how each term of `target` depends on `var`. `groups` lists the terms by their main exponent;
    /// each group gives a transposed Vandermonde system.
    fn extend(
        &self,
        target: &Poly,
        var: Var,
        progression: &Progression,
        groups: &[Vec<usize>],
        images: &[Bivariate],
    ) -> Result<Option<Poly>, Stop> {
        let (dense, field) = (self.dense, self.dense.ring);
        let height = images.first().map_or(0, Vec::len);
        let mut solutions = vec![vec![0; target.len()]; height];
        for (degree, group) in groups.iter().enumerate().filter(|group| !group.1.is_empty()) {
            let node = |term: &usize| progression.terms[*term].ratio;
            let master = group
                .iter()
                .try_fold(dense.one(), |master, term| dense.mul(&master, &[field.neg(node(term)), 1]))?;
            let value = |image: &Bivariate, row: usize| image.get(row)?.get(degree).copied();
            let column =
                |row| images[..group.len()].iter().map(|image| value(image, row).unwrap_or(0)).collect();
            let columns: Vec<Vec<u64>> = (0..height).map(column).collect();
            for term in group {
                dense.budget.spend(40 + (group.len() * (height + 4)) as u64 / 4)?;
                let basis = dense.quotient(&master, &[field.neg(node(term)), 1])?;
                let scale = field.inv(field.mul(dense.evaluate(&basis, node(term)), node(term)));
                if scale == 0 {
                    return Ok(None);
                }
                for (solution, column) in solutions.iter_mut().zip(&columns) {
                    solution[*term] =
                        field.mul(scale, field.dot(basis.iter().copied().zip(column.iter().copied())));
                }
            }
        }
        let coefficient = |solution: Vec<u64>| {
            let mut values = solution.into_iter();
            target.map_coefficients(|_| field.lift(values.next().unwrap_or(0)))
        };
        Ok(Some(Poly::from_coefficients(var, &solutions.into_iter().map(coefficient).collect::<Vec<_>>())))
    }
}

/// The images of a polynomial as the finished variables run through the powers of their ratios, and the
/// later ones stay at the anchor. A step costs one product a term.
struct Progression {
    terms: Vec<MovingTerm>,
    width: usize,
    height: usize,
}

struct MovingTerm {
    value: u64,
    ratio: u64,
    /// Its place in the image, counted row by row.
    cell: usize,
}

impl Progression {
    fn new(
        setting: &Interpolation,
        poly: &Poly,
        stage: usize,
        ratios: &[(Var, u64)],
    ) -> Result<Progression, Stop> {
        let (field, var) = (setting.dense.ring, setting.anchor[stage].0);
        let (width, height) = (poly.degree(setting.main) as usize + 1, poly.degree(var) as usize + 1);
        if width.saturating_mul(height) > MAX_IMAGE {
            return Err(Stop::Limit("the degree of a polynomial"));
        }
        setting.dense.budget.spend(poly.evaluation_cost())?;
        let values = poly.term_values(field, |other| value_at(&setting.anchor[stage + 1..], other));
        let mut steps = vec![1; poly.len()];
        poly.multiply_by_monomials(&mut steps, field, |other| value_at(ratios, other));
        let cells =
            poly.exponents(var).zip(poly.exponents(setting.main)).map(|(row, column)| row * width + column);
        let moving = |((value, ratio), cell)| MovingTerm { value, ratio, cell };
        let mut terms: Vec<_> = values.into_iter().zip(steps).zip(cells).map(moving).collect();
        // Neighbours that differ only in the anchored variables move as one.
        terms.dedup_by(|next, kept| {
            let alike = (next.cell, next.ratio) == (kept.cell, kept.ratio);
            if alike {
                kept.value = field.add(kept.value, next.value);
            }
            alike
        });
        Ok(Progression { terms, width, height })
    }

    fn next(&mut self, dense: &Univariate) -> Result<Bivariate, Stop> {
        dense.budget.spend((self.terms.len() / 2 + self.height * (4 + self.width / 8)) as u64)?;
        let mut cells = vec![0; self.width * self.height];
        for term in &mut self.terms {
            term.value = dense.ring.mul(term.value, term.ratio);
            cells[term.cell] = dense.ring.add(cells[term.cell], term.value);
        }
        Ok(cells.chunks(self.width).map(|row| trimmed(row.to_vec())).collect())
    }
}

/// Combines a target's images modulo `primes` until `accept` takes it. The target is a divisor of `multiple`
/// times a divisor of the cofactor's initial, so Mahler's measure of `multiple` bounds its size.
pub(super) fn reconstruct<T>(
    multiple: &Poly,
    primes: &mut impl Iterator<Item = PrimeField>,
    budget: &Budget,
    mut image: impl FnMut(&Univariate) -> Result<Option<Poly>, Stop>,
    mut accept: impl FnMut(&Poly) -> Result<Option<T>, Stop>,
) -> Result<Option<T>, Stop> {
    /// Coefficients this much shorter than the modulus are unlikely to be chance.
    const MARGIN: u64 = 8;
    let degrees: u64 = multiple.degrees().iter().map(|top| u64::from(top.1)).sum();
    let longest = multiple.coefficient_bits() + u64::from(multiple.len().ilog2()) + 1 + degrees;
    let (mut target, mut modulus) = (Poly::zero(), Int::one());
    while modulus.bits() <= longest + MARGIN
        && let Some(field) = primes.next()
    {
        let Some(residues) = image(&Univariate { ring: &field, budget })? else { break };
        let crt = Crt::new(&modulus, &field);
        budget.spend(residues.len() as u64 * 3 * Int::product_cost(modulus.bits(), 62))?;
        let step = (&residues - &target).map_coefficients(|gap| crt.combine(&Int::zero(), field.reduce(gap)));
        (target, modulus) = (&target + &step, crt.product());
        if target.coefficient_bits() + MARGIN < modulus.bits()
            && let Some(answer) = accept(&target)?
        {
            return Ok(Some(answer));
        }
        if step.is_zero() {
            break;
        }
    }
    Ok(None)
}
