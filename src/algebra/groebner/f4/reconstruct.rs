//! Rows over Q from their images, by Chinese remaindering and rational reconstruction.
//!
//! One random combination of all the entries is followed from prime to prime. When it settles there
//! are likely to be enough primes, and its denominator serves nearly every entry.

use num_bigint::{BigInt, BigUint};

use super::matrix::Row;
use crate::algebra::groebner::Modulus;
use crate::algebra::groebner::coefficient::{Coefficient, remove_content};
use crate::budget::{Budget, Stop};
use crate::poly::{Crt, Int, rational_reconstruction};
use crate::random::Random;

/// A number is believed if it is this many bits shorter than chance would make it.
const MARGIN: u64 = 24;

pub struct Images {
    images: Vec<(Modulus, Vec<Row<u32>>)>,
    product: Int,
    probe: Int,
    /// The number of images at which to try next.
    next_try: usize,
}

impl Images {
    pub fn new(modulus: Modulus, rows: Vec<Row<u32>>) -> Self {
        let mut images = Images { images: Vec::new(), product: Int::one(), probe: Int::zero(), next_try: 1 };
        images.add(modulus, rows);
        images
    }

    /// Refuses an image whose rows start in other columns than those of the first.
    pub fn add(&mut self, modulus: Modulus, rows: Vec<Row<u32>>) -> bool {
        let start = |row: &Row<u32>| row.columns[0];
        if self.images.first().is_some_and(|(_, first)| !first.iter().map(start).eq(rows.iter().map(start))) {
            return false;
        }
        let seed = self.images.first().map_or(modulus, |(first, _)| *first).get();
        let weight = |row: &Row<u32>, column: u32| {
            1 + Random::new(u64::from(start(row) ^ seed) << 32 | u64::from(column)).below(1 << 12)
        };
        let terms = rows.iter().flat_map(|row| {
            row.columns
                .iter()
                .zip(&row.coefficients)
                .map(move |(&column, &c)| (weight(row, column), u64::from(c)))
        });
        let crt = Crt::new(&self.product, &modulus.field());
        self.probe = crt.combine(&self.probe, modulus.field().dot(terms));
        self.product = crt.product();
        self.images.push((modulus, rows));
        true
    }

    /// Primitive rows with these images, if there seem to be enough of them.
    pub fn reconstruct(&mut self, budget: &Budget) -> Result<Option<Vec<Row<Int>>>, Stop> {
        let count = self.images[0].1.len();
        if count == 0 {
            return Ok(Some(Vec::new()));
        }
        if self.images.len() < self.next_try {
            return Ok(None);
        }
        let rows = self.rows(count, budget)?;
        self.next_try = self.images.len() + 1 + self.images.len() / 8;
        Ok(rows)
    }

    fn rows(&self, count: usize, budget: &Budget) -> Result<Option<Vec<Row<Int>>>, Stop> {
        let Some((_, denominator)) = self.fraction(&self.probe, budget)? else { return Ok(None) };
        let mut combiner = Combiner::new(self, denominator, budget)?;
        (0..count).map(|index| self.row(index, &mut combiner, budget)).collect()
    }

    /// A numerator and a denominator that are too short to be chance.
    fn fraction(&self, residue: &Int, budget: &Budget) -> Result<Option<(Int, Int)>, Stop> {
        budget.spend(self.product.bits() * (8 + self.product.size() / 4))?;
        let parts = rational_reconstruction(residue, &self.product).map(|fraction| fraction.into_raw());
        let believed =
            parts.filter(|(above, below)| above.bits() + below.bits() + MARGIN < self.product.bits());
        Ok(believed.map(|(above, below)| (above.into(), below.into())))
    }

    fn row(&self, index: usize, combiner: &mut Combiner, budget: &Budget) -> Result<Option<Row<Int>>, Stop> {
        // An entry may vanish modulo some primes, so the images are merged by column.
        let mut rests: Vec<_> = self.images.iter().map(|(_, rows)| rows[index].line()).collect();
        let mut row = Row::<Int>::default();
        while let Some(&column) = rests.iter().filter_map(|rest| rest.0.first()).min() {
            budget.spend(rests.len() as u64 * (2 + self.product.size() / 4))?;
            let residues = rests.iter_mut().map(|rest| match *rest {
                ([first, columns @ ..], [residue, residues @ ..]) if *first == column => {
                    *rest = (columns, residues);
                    *residue
                }
                _ => 0,
            });
            let mut numerator = combiner.numerator(residues);
            if numerator.bits() + MARGIN >= self.product.bits() {
                let Some((above, extra)) = self.fraction(&numerator, budget)? else { return Ok(None) };
                row.coefficients.iter_mut().for_each(|earlier| *earlier = &*earlier * &extra);
                *combiner = Combiner::new(self, &combiner.denominator * &extra, budget)?;
                numerator = above;
            }
            if numerator.is_zero() {
                return Ok(None);
            }
            row.push(column, numerator);
        }
        remove_content(row.coefficients.iter_mut().collect(), budget)?;
        Ok(Some(row))
    }
}

/// Takes the residues of a number to the least integer congruent to its product with `denominator`.
struct Combiner {
    denominator: Int,
    product: BigUint,
    /// For each prime, the words of the number that is `denominator` modulo it and zero modulo the others.
    units: Vec<Vec<u64>>,
}

impl Combiner {
    fn new(images: &Images, denominator: Int, budget: &Budget) -> Result<Self, Stop> {
        budget.spend(images.images.len() as u64 * (40 + 4 * images.product.size()))?;
        let unit = |(modulus, _): &(Modulus, _)| {
            let (field, others) =
                (modulus.field(), images.product.div_exact(&i64::from(modulus.get()).into()));
            let factor = field.mul(field.reduce(&denominator), field.inv(field.reduce(&others)));
            (others.to_big() * factor).magnitude().to_u64_digits()
        };
        let units = images.images.iter().map(unit).collect();
        Ok(Combiner { denominator, product: images.product.to_big().into_parts().1, units })
    }

    fn numerator(&self, residues: impl Iterator<Item = u32>) -> Int {
        let mut sums = vec![0u128; self.product.bits().div_ceil(64) as usize + 1];
        for (unit, residue) in self.units.iter().zip(residues) {
            sums.iter_mut().zip(unit).for_each(|(sum, &word)| *sum += u128::from(word) * u128::from(residue));
        }
        let (mut digits, mut carry) = (Vec::with_capacity(2 * sums.len()), 0);
        for sum in sums {
            carry += sum;
            digits.extend([carry as u32, (carry >> 32) as u32]);
            carry >>= 64;
        }
        let above = BigUint::new(digits) % &self.product;
        let below = &self.product - &above;
        if above <= below { BigInt::from(above) } else { -BigInt::from(below) }.into()
    }
}
