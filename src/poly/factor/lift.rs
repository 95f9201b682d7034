//! From the factors of an image in one variable to factors in all of them.
//!
//! Each factor is found by sparse interpolation, as in the method of Monagan and Tuncer; its images in two
//! variables come from Hensel lifting. It is scaled to the initial of the whole polynomial, so no initial
//! has to be factored or distributed.

use super::Parts;
use crate::budget::{Budget, Stop};
use crate::poly::dense::{Univariate, trimmed};
use crate::poly::interpolation::{Bivariate, Interpolation, Request, reconstruct};
use crate::poly::{Int, Poly, Var, primes};
use crate::random::Random;
use crate::sort::Sort;

/// Integer values for all variables but the main one, lowest variable first.
pub(super) struct Anchor {
    main: Var,
    values: Vec<(Var, i64)>,
}

impl Anchor {
    /// Small values keep the image small; each later attempt has larger ones, which are less often unlucky.
    pub fn random(main: Var, others: &[Var], attempt: usize, random: &mut Random) -> Anchor {
        let size = 1 << (6 + 5 * attempt.min(10));
        let mut value = || random.integer(2, size) * if random.coin() { 1 } else { -1 };
        Anchor { main, values: others.iter().map(|&var| (var, value())).collect() }
    }

    /// The coefficients of `poly` in the main variable, at the anchor.
    pub fn image(&self, poly: &Poly, budget: &Budget) -> Result<Vec<Int>, Stop> {
        let value =
            |var| self.values.binary_search_by_key(&var, |entry| entry.0).map_or(0, |at| self.values[at].1);
        poly.to_dense(self.main, value, budget)
    }

    /// Lifts the irreducible factors `images` of the square-free image of `poly`, which is primitive in the
    /// main variable. `None` if the first one fails.
    pub fn lift(
        &self,
        poly: &Poly,
        mut images: Vec<Poly>,
        attempt: usize,
        random: &mut Random,
        budget: &Budget,
    ) -> Result<Option<Parts>, Stop> {
        images.order_by_key(|image| image.degree(self.main));
        images.pop();
        let (mut irreducible, mut rest) = (Vec::new(), poly.clone());
        for image in &images {
            let Some((factor, cofactor)) = self.lift_one(&rest, image, attempt, random, budget)? else {
                return Ok((!irreducible.is_empty()).then(|| Parts { irreducible, others: vec![(rest, 1)] }));
            };
            irreducible.push(factor);
            rest = cofactor;
        }
        irreducible.push(rest);
        Ok(Some(Parts::irreducible(irreducible)))
    }

    /// The factor of `poly` with the given image, and its cofactor.
    fn lift_one(
        &self,
        poly: &Poly,
        image: &Poly,
        attempt: usize,
        random: &mut Random,
        budget: &Budget,
    ) -> Result<Option<(Poly, Poly)>, Stop> {
        let coefficients = self.image(image, budget)?;
        let initial = self.image(&poly.initial(self.main), budget)?;
        let modular = |dense: &Univariate| {
            let field = dense.ring;
            let anchor: Vec<_> =
                self.values.iter().map(|&(var, value)| (var, field.reduce(&value.into()))).collect();
            let start = dense.scale(dense.monic(dense.reduce(&coefficients)), &field.reduce(&initial[0]));
            let interpolation = Interpolation { dense, inputs: &[poly], main: self.main, anchor: &anchor };
            interpolation.run(&start, random, |request| lift_bivariate(request, dense))
        };
        let check = |candidate: &Poly| {
            let factor = candidate.primitive_in(self.main, budget)?;
            if Poly::from_dense(self.main, self.image(&factor, budget)?.into_iter()).primitive() != *image {
                return Ok(None);
            }
            Ok(poly.div_exact(&factor, budget)?.map(|cofactor| (factor, cofactor)))
        };
        reconstruct(poly, &mut primes().skip(attempt), budget, modular, check)
    }
}

/// Lifts `input = factor * cofactor` as power series around the anchor. The cofactor stays monic, so the
/// factor has the initial of the input, and is a polynomial if it is the image of a true factor.
fn lift_bivariate(mut request: Request, dense: &Univariate) -> Result<Option<Bivariate>, Stop> {
    let mut input = request.inputs.swap_remove(0);
    // One order more than a true factor can have exposes a false one.
    let (highest, order) = (input.len() - 1, request.degree.unwrap_or(input.len()));
    shift(&mut input, request.anchor, order + 1, dense)?;
    input.resize(order + 1, Vec::new());
    let (mut factor, mut cofactor) =
        (vec![request.known.clone()], vec![dense.quotient(&input[0], request.known)?]);
    if cofactor[0].len() < 2 {
        return Ok(None);
    }
    let Some(inverse) = dense.inverse_mod(&factor[0], &cofactor[0])? else { return Ok(None) };
    for (step, mut error) in input.into_iter().enumerate().skip(1) {
        for (left, right) in factor[1..step].iter().zip(cofactor[1..step].iter().rev()) {
            error = dense.sub(error, &dense.mul(left, right)?);
        }
        let correction = dense.mul_mod(&error, &inverse, &cofactor[0])?;
        let rest = dense.sub(error, &dense.mul(&correction, &factor[0])?);
        factor.push(dense.quotient(&rest, &cofactor[0])?);
        cofactor.push(correction);
    }
    let mut factor = trimmed(factor);
    if factor.len() > highest + 1 {
        return Ok(None);
    }
    shift(&mut factor, dense.ring.neg(request.anchor), order, dense)?;
    Ok(Some(factor))
}

/// Replaces `y` by `y + offset`. Only the first `wanted` rows are finished.
fn shift(rows: &mut Bivariate, offset: u64, wanted: usize, dense: &Univariate) -> Result<(), Stop> {
    for finished in 0..wanted {
        for upper in (finished + 1..rows.len()).rev() {
            let (low, high) = rows.split_at_mut(upper);
            dense.add_multiple(&mut low[upper - 1], offset, &high[0])?;
        }
    }
    Ok(())
}
