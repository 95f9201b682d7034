//! Seeded tests of the properties that define each operation.

mod arithmetic;
mod differential;
mod factoring;
mod flint;
mod gcds;
mod numbers;

use super::{Int, Poly, Var};
use crate::budget::Budget;
use crate::random::Random;

/// The kind of polynomial to draw.
#[derive(Clone, Copy)]
struct Shape {
    /// The variables are this many multiples of `stride`.
    vars: u64,
    stride: u32,
    /// The most powers in a term, and the highest exponent in one.
    powers: u64,
    exponent: u64,
    terms: u64,
    bits: u32,
}

const PLAIN: Shape = Shape { vars: 4, stride: 1, powers: 3, exponent: 2, terms: 5, bits: 4 };

/// These reach every packing, the overflow from one to the next, and both sizes of integer.
const SHAPES: [Shape; 9] = [
    PLAIN,
    Shape { vars: 1, exponent: 3, ..PLAIN },
    Shape { vars: 2, bits: 1, ..PLAIN },
    Shape { vars: 9, exponent: 1, terms: 8, ..PLAIN },
    Shape { vars: 5, stride: 7, ..PLAIN },
    Shape { bits: 63, ..PLAIN },
    Shape { vars: 3, bits: 150, ..PLAIN },
    Shape { vars: 2, powers: 2, exponent: 70, terms: 3, ..PLAIN },
    Shape { vars: 300, stride: 11, powers: 9, exponent: 2, terms: 6, ..PLAIN },
];

fn integer(random: &mut Random, bits: u32) -> Int {
    let digit = |value: Int, _| &(&value + &value) + &Int::from(i64::from(random.coin()));
    let size = (1..bits).fold(Int::one(), digit);
    if random.coin() { size } else { -&size }
}

impl Shape {
    fn var(&self, random: &mut Random) -> Var {
        Var(random.below(self.vars) as u32 * self.stride)
    }

    /// A nonzero polynomial.
    fn draw(&self, random: &mut Random) -> Poly {
        let count = 1 + random.below(self.terms);
        let term = |_| {
            let powers = 0..random.below(self.powers + 1);
            let powers = powers.map(|_| (self.var(random), 1 + random.below(self.exponent) as u32)).collect();
            let bits = self.bits - random.below(u64::from(self.bits.min(4))) as u32;
            (integer(random, bits), powers)
        };
        Some(Poly::from_terms((0..count).map(term))).filter(|poly| !poly.is_zero()).unwrap_or_else(Poly::one)
    }
}

/// Runs `check` on `rounds` triples of each shape, with a variable that is likely to occur.
fn for_triples(shapes: &[Shape], rounds: usize, check: impl Fn([Poly; 3], Var)) {
    let mut random = Random::new(1);
    for shape in shapes {
        for _ in 0..rounds {
            let triple = [(); 3].map(|()| shape.draw(&mut random));
            let vars = triple[1].vars();
            let var = vars.get(random.below(vars.len() as u64) as usize).copied().unwrap_or(Var(0));
            check(triple, var);
        }
    }
}

fn product<'a>(factors: impl IntoIterator<Item = &'a Poly>) -> Poly {
    factors
        .into_iter()
        .fold(Poly::one(), |product, factor| product.mul(factor, &Budget::unlimited()).unwrap())
}

fn divides(divisor: &Poly, multiple: &Poly) -> bool {
    multiple.div_exact(divisor, &Budget::unlimited()).unwrap().is_some()
}
