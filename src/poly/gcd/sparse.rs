//! A common divisor by sparse interpolation of the gcd or, where that looks smaller, of a cofactor.

use super::{Split, divide_both};
use crate::budget::{Budget, Stop};
use crate::poly::dense::{Dense, Univariate};
use crate::poly::interpolation::{
    Bivariate, Interpolation, Request, collect_in, random_point, reconstruct, value_at,
};
use crate::poly::packing::exponent_in;
use crate::poly::{Poly, PrimeField, Var};
use crate::random::Random;

/// What is interpolated. A gcd modulo a prime is known only up to a factor, so each has a fixed initial.
enum Target {
    /// The multiple of the gcd with this initial, the gcd of those of the arguments.
    Gcd(Poly),
    /// The multiple of the first argument's cofactor with that argument's initial.
    Cofactor,
}

struct Problem<'a> {
    a: &'a Poly,
    b: &'a Poly,
    bounds: &'a [(Var, u32)],
    main: Var,
    target: Target,
}

/// A nonconstant common divisor, or `None` after an unlucky choice. `bounds` has the likely degree of the
/// gcd in every variable of `a` and `b`.
pub(super) fn common_divisor(
    a: &Poly,
    b: &Poly,
    bounds: &[(Var, u32)],
    primes: &mut impl Iterator<Item = PrimeField>,
    random: &mut Random,
    budget: &Budget,
) -> Result<Option<Split>, Stop> {
    if b.len() < a.len() {
        let split = common_divisor(b, a, bounds, primes, random, budget)?;
        return Ok(split.map(|(divisor, right, left)| (divisor, left, right)));
    }
    budget.spend((bounds.len() * (a.len() + b.len())) as u64)?;
    let cost = |&&(var, degree): &&(Var, u32)| {
        (a.initial_len(var).min(b.initial_len(var)), std::cmp::Reverse(degree))
    };
    let Some(&(main, _)) = bounds.iter().min_by_key(cost) else { return Ok(None) };
    let gcd_size: u32 = bounds.iter().map(|bound| bound.1).sum();
    let full_size: u32 = a.degrees().iter().map(|top| top.1).sum();
    let target = if 3 * gcd_size > 2 * full_size {
        Target::Cofactor
    } else {
        Target::Gcd(a.initial(main).gcd(&b.initial(main), budget)?)
    };
    let problem = Problem { a, b, bounds, main, target };
    reconstruct(
        a,
        primes,
        budget,
        |dense| problem.modular(dense, random),
        |target| problem.check(target, budget),
    )
}

impl Problem<'_> {
    fn check(&self, candidate: &Poly, budget: &Budget) -> Result<Option<Split>, Stop> {
        let primitive = candidate.primitive_in(self.main, budget)?;
        let divisor = match self.target {
            Target::Gcd(_) => primitive,
            Target::Cofactor => match self.a.div_exact(&primitive, budget)? {
                Some(quotient) => quotient.primitive_in(self.main, budget)?,
                None => return Ok(None),
            },
        };
        divide_both(self.a, self.b, divisor, budget)
    }

    /// The target modulo one prime.
    fn modular(&self, dense: &Univariate, random: &mut Random) -> Result<Option<Poly>, Stop> {
        let others = self.bounds.iter().map(|bound| bound.0).filter(|&var| var != self.main);
        let anchor = &random_point(others, dense.ring, random);
        let inputs: &[&Poly] = match &self.target {
            Target::Gcd(initial) => &[self.a, self.b, initial],
            Target::Cofactor => &[self.a, self.b],
        };
        let at_anchor = |poly: &&Poly| {
            dense.budget.spend(poly.evaluation_cost())?;
            Ok(collect_in(
                poly,
                self.main,
                &poly.term_values(dense.ring, |var| value_at(anchor, var)),
                dense.ring,
            ))
        };
        let Some(start) = self.univariate(inputs.iter().map(at_anchor), dense)? else { return Ok(None) };
        Interpolation { dense, inputs, main: self.main, anchor }
            .run(&start, random, |request| self.bivariate(request, dense))
    }

    /// The target's image, from those of the inputs in the main variable.
    fn univariate(
        &self,
        mut inputs: impl Iterator<Item = Result<Dense, Stop>>,
        dense: &Univariate,
    ) -> Result<Option<Dense>, Stop> {
        let mut next = || inputs.next().unwrap_or(Ok(Vec::new()));
        let a = next()?;
        let gcd = dense.gcd(a.clone(), next()?)?;
        if gcd.len() != exponent_in(self.bounds, self.main) as usize + 1 {
            return Ok(None);
        }
        dense.budget.spend(40)?;
        let gcd = dense.monic(gcd);
        Ok(match self.target {
            Target::Gcd(_) => next()?.first().map(|initial| dense.scale(gcd, initial)),
            Target::Cofactor => Some(dense.quotient(&a, &gcd)?),
        })
    }

    /// The target's image in two variables, by Newton's interpolation at the anchor and the points after it.
    fn bivariate(&self, request: Request, dense: &Univariate) -> Result<Option<Bivariate>, Stop> {
        let field = dense.ring;
        let node = |index: usize| field.add(request.anchor, index as u64);
        let highest = request.inputs[0].len() - 1;
        let degree = request.degree.unwrap_or_else(|| match &request.inputs[..] {
            [_, _, initial] => {
                highest.min(exponent_in(self.bounds, request.var) as usize + initial.len() - 1)
            }
            _ => highest,
        });
        // The interpolant so far, and the product of `y - node` over its nodes.
        let mut image = vec![request.known.clone()];
        let mut vanishing = dense.one();
        for index in 1..=degree {
            let at_node = |rows: &Bivariate| evaluate(rows, node(index), dense);
            let Some(value) = self.univariate(request.inputs.iter().map(at_node), dense)? else {
                return Ok(None);
            };
            let error = dense.sub(value, &at_node(&image)?);
            // The nodes are random, so a right prediction all but shows that the interpolant is complete.
            if error.is_empty() {
                break;
            }
            vanishing = dense.mul(&vanishing, &[field.neg(node(index - 1)), 1])?;
            let scale = field.inv(dense.evaluate(&vanishing, node(index)));
            image.push(Vec::new());
            for (row, &weight) in image.iter_mut().zip(&vanishing) {
                dense.add_multiple(row, field.mul(weight, scale), &error)?;
            }
        }
        Ok(Some(image))
    }
}

fn evaluate(rows: &Bivariate, point: u64, dense: &Univariate) -> Result<Dense, Stop> {
    let mut sum = Vec::with_capacity(rows.iter().map(Vec::len).max().unwrap_or(0));
    let mut power = 1;
    for row in rows {
        dense.add_multiple(&mut sum, power, row)?;
        power = dense.ring.mul(power, point);
    }
    Ok(sum)
}
