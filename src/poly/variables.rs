//! A polynomial seen in one of its variables, and changes of variables.

use smallvec::{SmallVec, smallvec};

use super::packing::{Lists, Packing, tidy};
use super::polynomial::{Build, Storage};
use super::product::MAX_BITS;
use super::{Int, Poly, PrimeField, Term, Var};
use crate::budget::{Budget, Stop};

/// An element of a prime field for each term.
pub(super) type Values = SmallVec<[u64; 32]>;

impl Poly {
    /// Whether each term is a positive number times even powers of real variables.
    pub fn is_sum_of_squares(&self, is_real: impl Fn(Var) -> bool) -> bool {
        self.terms().all(|term| {
            !term.coefficient().is_negative()
                && term.powers().all(|(var, power)| power % 2 == 0 && is_real(var))
        })
    }

    /// The coefficients of the powers of `var`, indexed by exponent. Zero has the one coefficient zero.
    pub fn coefficients(&self, var: Var) -> Vec<Poly> {
        with_terms!(self, |packing, terms| {
            let exponent = packing.reader(var);
            let mut sizes: SmallVec<[usize; 16]> = smallvec![0; self.degree(var) as usize + 1];
            terms.iter().for_each(|term| sizes[exponent(&term.0) as usize] += 1);
            let mut parts: Vec<Vec<_>> = sizes.into_iter().map(Vec::with_capacity).collect();
            for (monomial, coefficient) in terms {
                let degree = exponent(monomial);
                parts[degree as usize].push((packing.lower(monomial, var, degree), coefficient.clone()));
            }
            parts.into_iter().map(|part| packing.poly(part)).collect()
        })
    }

    /// The sum of `coefficients[k] * var^k`.
    pub fn from_coefficients(var: Var, coefficients: &[Poly]) -> Poly {
        fn sum(var: Var, coefficients: &[Poly], lowest: usize) -> Poly {
            match coefficients {
                [] => Poly::zero(),
                [only] if lowest == 0 || only.is_zero() => only.clone(),
                [only] => only.mul_monomial(&[(var, lowest as u32)]),
                _ => {
                    let (low, high) = coefficients.split_at(coefficients.len() / 2);
                    &sum(var, high, lowest + low.len()) + &sum(var, low, lowest)
                }
            }
        }
        sum(var, coefficients, 0)
    }

    /// The polynomial in `var` alone with these coefficients, from the constant up.
    pub(super) fn from_dense(var: Var, coefficients: impl ExactSizeIterator<Item = Int>) -> Poly {
        let degrees = [(var, coefficients.len() as u32)];
        let power = |exponent| std::iter::once((var, exponent));
        Poly::collect(&degrees, coefficients.zip((0..).map(power)))
    }

    /// The coefficients in `var`, from the constant up, where each other variable has its `value`.
    pub(super) fn to_dense(
        &self,
        var: Var,
        value: impl Fn(Var) -> i64,
        budget: &Budget,
    ) -> Result<Vec<Int>, Stop> {
        let mut coefficients = vec![Int::zero(); self.degree(var) as usize + 1];
        for (term, degree) in self.terms().zip(self.exponents(var)) {
            let mut product = term.coefficient().clone();
            for (other, exponent) in term.powers().filter(|power| power.0 != var) {
                let base = Int::from(value(other));
                let bits = base.bits() * u64::from(exponent);
                budget.spend(1 + Int::product_cost(product.bits() + bits, bits))?;
                if bits > MAX_BITS {
                    return Err(Stop::Limit("the size of a number"));
                }
                product = &product * &base.pow(exponent);
            }
            coefficients[degree] += &product;
        }
        Ok(coefficients)
    }

    /// The exponent of `var` in each term.
    pub(super) fn exponents(&self, var: Var) -> impl Iterator<Item = usize> {
        let packed = self.layout().map(|layout| layout.reader(var));
        (0..self.len()).map(move |index| match &self.0 {
            Storage::Packed(_, terms) => packed.as_ref().map_or(0, |read| read(&terms[index].0)) as usize,
            Storage::Listed(terms) => Lists.reader(var)(&terms[index].0) as usize,
        })
    }

    /// The coefficient of `var^degree`.
    pub fn coefficient(&self, var: Var, degree: u32) -> Poly {
        with_terms!(self, |packing, terms| {
            let exponent = packing.reader(var);
            let chosen = terms.iter().filter(|term| exponent(&term.0) == degree);
            packing.poly(chosen.map(|term| (packing.lower(&term.0, var, degree), term.1.clone())).collect())
        })
    }

    /// The coefficient of the highest power of `var`.
    pub fn initial(&self, var: Var) -> Poly {
        self.coefficient(var, self.degree(var))
    }

    /// The number of terms of the initial.
    pub(super) fn initial_len(&self, var: Var) -> usize {
        let degree = self.degree(var) as usize;
        self.exponents(var).filter(|&exponent| exponent == degree).count()
    }

    /// The partial derivative by `var`.
    pub fn derivative(&self, var: Var) -> Poly {
        with_terms!(self, |packing, terms| {
            let exponent = packing.reader(var);
            let derived = terms.iter().filter(|term| exponent(&term.0) > 0).map(|(monomial, coefficient)| {
                (packing.lower(monomial, var, 1), coefficient * &Int::from(i64::from(exponent(monomial))))
            });
            packing.poly(derived.collect())
        })
    }

    /// Replaces each variable by its image. Two variables may have the same one.
    pub fn rename(&self, image: impl Fn(Var) -> Var) -> Poly {
        let renamed = |(var, exponent)| (image(var), exponent);
        let degrees = tidy(self.degrees().into_iter().map(renamed), u32::saturating_add);
        let powers = |term: &Term| tidy(term.powers().map(renamed), u32::saturating_add).into_iter();
        Poly::collect(&degrees, self.terms().map(|term| (term.coefficient().clone(), powers(&term))))
    }

    /// Replaces `var` by `value`.
    pub fn substitute(&self, var: Var, value: &Poly, budget: &Budget) -> Result<Poly, Stop> {
        budget.spend(self.len() as u64)?;
        let mut coefficients = self.coefficients(var).into_iter().rev();
        let initial = coefficients.next().unwrap_or_default();
        coefficients.try_fold(initial, |sum, coefficient| Ok(&sum.mul(value, budget)? + &coefficient))
    }

    /// The value in `field` where each variable has its `value`, taken modulo the prime.
    pub fn evaluate_mod(&self, field: &PrimeField, value: impl Fn(Var) -> u64) -> u64 {
        let values = self.term_values(field, |var| value(var) % field.prime());
        values.into_iter().fold(0, |sum, term| field.add(sum, term))
    }

    /// The units of work in one evaluation modulo a prime.
    pub(super) fn evaluation_cost(&self) -> u64 {
        10 + self.len() as u64 * (2 + self.degrees().len() as u64 / 2 + self.coefficient_bits() / 64)
    }

    /// The value of each term where each variable has its `value`.
    pub(super) fn term_values(&self, field: &PrimeField, value: impl Fn(Var) -> u64) -> Values {
        let mut values: Values = self.terms().map(|term| field.reduce(term.coefficient())).collect();
        self.multiply_by_monomials(&mut values, field, value);
        values
    }

    /// Multiplies each of `values` by the value of a term's monomial. Going variable by variable, with a table of
    /// powers, leaves the products independent of each other and free of branches.
    pub(super) fn multiply_by_monomials(
        &self,
        values: &mut [u64],
        field: &PrimeField,
        value: impl Fn(Var) -> u64,
    ) {
        let mut powers = Values::new();
        for (var, degree) in self.degrees() {
            let base = value(var);
            if base == 1 {
                continue;
            }
            powers.clear();
            let all = std::iter::successors(Some(1), |&power| Some(field.mul(power, base)));
            powers.extend(all.take(1 + values.len().min(degree as usize)));
            for (product, exponent) in values.iter_mut().zip(self.exponents(var)) {
                let power = powers.get(exponent).copied().unwrap_or_else(|| field.pow(base, exponent as u64));
                *product = field.mul(*product, power);
            }
        }
    }
}
