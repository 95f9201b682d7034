//! Factoring in one variable over the integers.
//!
//! The factors modulo a prime are lifted beyond Mignotte's bound and recombined: by trying subsets
//! (Zassenhaus) while there are few, and with lattice reduction (van Hoeij) when there are many.

use super::hensel::{Lifted, lift};
use super::modular::{EqualDegree, distinct_degrees};
use super::{knapsack, split_quadratic};
use crate::budget::{Budget, Stop};
use crate::poly::dense::{Dense, Univariate};
use crate::poly::primes::is_prime;
use crate::poly::ring::Ring;
use crate::poly::{Int, Poly, PrimeField, Var};
use crate::random::Random;

/// The most primes whose factor degrees are compared.
const PRIMES_COMPARED: usize = 5;
/// The most subsets of one size that are tried before lattice reduction.
const MAX_SUBSETS: usize = 4000;

/// The irreducible factors of a primitive, square-free polynomial in `var` alone, with a constant term.
pub(super) fn factor(poly: Poly, var: Var, random: &mut Random, budget: &Budget) -> Result<Vec<Poly>, Stop> {
    if poly.degree(var) == 2 {
        return split_quadratic(poly, var, budget);
    }
    let Some(survey) = ModularFactors::of(&poly.to_dense(var, |_| 0, budget)?, budget)? else {
        return Ok(vec![poly]);
    };
    let ModularFactors { field, parts, possible } = survey;
    let dense = Univariate { ring: &field, budget };
    let mut local = Vec::new();
    for part in parts {
        local.append(&mut part.split(&dense, random)?);
    }
    let mut search = Recombination { var, rest: poly, found: Vec::new(), possible, budget };
    let mut extra_bits = 0;
    loop {
        let coefficients = search.coefficients()?;
        let length = coefficients.len() as u64;
        // A factor scaled to the leading coefficient is at most 2^degree times the Euclidean norm.
        let bits = search.rest.coefficient_bits() + length + u64::from(length.ilog2()) + 2;
        let mut lifted = lift(&coefficients, &local, &field, bits + extra_bits, budget)?;
        if search.try_subsets(&mut lifted)? {
            search.found.push(search.rest);
            return Ok(search.found);
        }
        let groups = knapsack::group(&search.coefficients()?, &lifted, budget)?;
        if groups.len() == lifted.factors.len() {
            extra_bits = 2 * extra_bits + bits;
        }
        let residues: Vec<Dense> = lifted.factors.iter().map(|factor| dense.reduce(factor)).collect();
        let product = |group: &Vec<usize>| dense.product(group.iter().map(|&index| &residues[index]));
        local = groups.iter().map(product).collect::<Result<_, _>>()?;
    }
}

/// What a few primes tell of the factors.
struct ModularFactors {
    /// The prime with the fewest factors, and those factors.
    field: PrimeField,
    parts: Vec<EqualDegree>,
    /// For each degree, whether every prime allows a divisor of that degree.
    possible: Vec<bool>,
}

impl ModularFactors {
    /// `None` if the degrees alone show that `poly` is irreducible.
    fn of(poly: &[Int], budget: &Budget) -> Result<Option<ModularFactors>, Stop> {
        let mut possible = vec![true; poly.len()];
        let mut candidates = Vec::new();
        for field in (2 * poly.len() as u64..).filter(|&number| is_prime(number)).map(PrimeField::new) {
            let dense = Univariate { ring: &field, budget };
            budget.spend(poly.iter().map(|value| 2 + value.bits() / 64).sum())?;
            let residues = dense.reduce(poly);
            if residues.len() < poly.len() || !dense.is_square_free(&residues)? {
                continue;
            }
            let parts = distinct_degrees(dense.monic(residues), &dense)?;
            let mut sums: Vec<bool> = (0..poly.len()).map(|degree| degree == 0).collect();
            for degree in parts.iter().flat_map(|part| std::iter::repeat_n(part.degree, part.count())) {
                budget.spend(sums.len() as u64 / 8)?;
                (degree..sums.len()).rev().for_each(|sum| sums[sum] |= sums[sum - degree]);
            }
            possible.iter_mut().zip(sums).for_each(|(possible, sum)| *possible &= sum);
            if !possible[1..poly.len() - 1].contains(&true) {
                return Ok(None);
            }
            candidates.push((field, parts));
            if candidates.len() == PRIMES_COMPARED.min(poly.len() - 1) {
                break;
            }
        }
        let best = candidates
            .into_iter()
            .min_by_key(|(_, parts)| parts.iter().map(EqualDegree::count).sum::<usize>());
        Ok(best.map(|(field, parts)| ModularFactors { field, parts, possible }))
    }
}

/// The search for products of lifted factors that divide `rest`.
struct Recombination<'a> {
    var: Var,
    rest: Poly,
    found: Vec<Poly>,
    possible: Vec<bool>,
    budget: &'a Budget,
}

impl Recombination<'_> {
    fn coefficients(&self) -> Result<Vec<Int>, Stop> {
        self.rest.to_dense(self.var, |_| 0, self.budget)
    }

    /// Takes out the factors that small subsets give, and tells whether the rest is then irreducible.
    fn try_subsets(&mut self, lifted: &mut Lifted) -> Result<bool, Stop> {
        let mut size = 1;
        while 2 * size <= lifted.factors.len() {
            let count = lifted.factors.len();
            if size > 1
                && (0..size).fold(1, |subsets, chosen| subsets * (count - chosen) / (chosen + 1))
                    > MAX_SUBSETS
            {
                return Ok(false);
            }
            let mut subset: Vec<usize> = (0..size).collect();
            loop {
                if self.try_subset(&subset, lifted)? {
                    subset.iter().rev().for_each(|&index| drop(lifted.factors.remove(index)));
                    break;
                }
                let Some(place) = (0..size).rfind(|&place| subset[place] + size < count + place) else {
                    size += 1;
                    break;
                };
                let start = subset[place] + 1;
                subset[place..].iter_mut().zip(start..).for_each(|(index, next)| *index = next);
            }
        }
        Ok(true)
    }

    fn try_subset(&mut self, subset: &[usize], lifted: &Lifted) -> Result<bool, Stop> {
        let (ring, budget) = (&lifted.ring, self.budget);
        let factors = subset.iter().map(|&index| &lifted.factors[index]);
        budget.spend(ring.cost(4 * subset.len()))?;
        if !self.possible[factors.clone().map(|factor| factor.len() - 1).sum::<usize>()] {
            return Ok(false);
        }
        let leading = self.rest.leading_coefficient();
        let constant =
            factors.clone().fold(leading.clone(), |product, factor| ring.mul(&product, &factor[0]));
        let multiple = &leading * &self.rest.coefficient(self.var, 0).leading_coefficient();
        if multiple.checked_div(&ring.lift(&constant)).is_none() {
            return Ok(false);
        }
        let dense = Univariate { ring, budget };
        let product = dense.scale(dense.product(factors)?, &leading);
        let candidate = Poly::from_dense(self.var, product.iter().map(|value| ring.lift(value))).primitive();
        let Some(cofactor) = self.rest.div_exact(&candidate, budget)? else { return Ok(false) };
        self.rest = cofactor;
        self.found.push(candidate);
        Ok(true)
    }
}
