use std::collections::BTreeMap;

use super::{SHAPES, for_triples, product};
use crate::budget::Budget;
use crate::poly::testing::poly;
use crate::poly::{Factored, Poly, Var, primes};

/// Checks the form of a decomposition, and that it multiplies out to `whole`.
fn checked(whole: &Poly, factored: Factored) -> Vec<(Poly, u32)> {
    let powers =
        factored.factors.iter().flat_map(|(factor, power)| std::iter::repeat_n(factor, *power as usize));
    assert_eq!(product(powers).scale(&factored.unit), *whole);
    assert!(factored.factors.iter().all(|(factor, _)| factor.content().is_one() && !factor.is_constant()));
    assert!(factored.factors.is_sorted_by(|a, b| a.0 < b.0));
    factored.factors
}

fn factor(whole: &Poly) -> Vec<(Poly, u32)> {
    checked(whole, whole.factor(&Budget::unlimited()).unwrap())
}

/// All but the shape of high degree, which is slow.
fn for_products(rounds: usize, check: impl Fn([&Poly; 4], Poly)) {
    let shapes: Vec<_> = SHAPES.into_iter().filter(|shape| shape.exponent < 10).collect();
    for_triples(&shapes, rounds, |[a, b, c], _| {
        for parts in [[&a, &b, &c, &Poly::one()], [&a, &b, &b, &Poly::one()]] {
            check(parts, product(parts));
        }
    });
}

#[test]
fn the_factors_of_a_product_are_those_of_its_parts() {
    for_products(30, |parts, whole| {
        let mut expected = BTreeMap::new();
        for (factor, power) in parts.into_iter().flat_map(factor) {
            *expected.entry(factor).or_insert(0) += power;
        }
        assert_eq!(factor(&whole), Vec::from_iter(expected));
    });
}

#[test]
fn square_free_parts_collect_the_factors_of_each_multiplicity() {
    for_products(8, |_, whole| {
        let factors = factor(&whole);
        for (part, power) in checked(&whole, whole.square_free(&Budget::unlimited()).unwrap()) {
            assert_eq!(
                part,
                product(factors.iter().filter(|factor| factor.1 == power).map(|factor| &factor.0))
            );
        }
    });
}

#[test]
fn known_numbers_of_factors() {
    let prime = primes().next().unwrap().prime().to_string();
    let cases = [
        ("0", 0),
        ("-12", 0),
        ("x^4 + 1", 1),
        ("x^4 + 4*y^4", 2),
        ("x^2 + y^2", 1),
        ("x^60 - 1", 12),
        ("x^105 - 1", 8),
        ("x^12 - y^12", 6),
        ("a^3 + b^3 + c^3 - 3*a*b*c", 2),
        ("2*(a^2*b^2 + b^2*c^2 + c^2*a^2) - a^4 - b^4 - c^4", 4),
        ("(P*x^2*y^2 + x + y)*(x^2 + y^2 + P)", 2),
        ("(x^2 + y^2 + 1)*(x^2 + y^2 + 1 + P)", 2),
    ];
    for (text, count) in cases {
        assert_eq!(factor(&poly(&text.replace('P', &prime))).len(), count, "{text}");
    }
}

/// The polynomial in `x` whose roots are the sums of square roots of `radicands`, with all signs.
fn norm(radicands: &[&str]) -> Poly {
    let (x, y, budget) = (Var(23), Var(24), &Budget::unlimited());
    radicands.iter().fold(poly("x"), |norm, radicand| {
        let shifted = norm.substitute(x, &poly("x - y"), budget).unwrap();
        shifted.resultant(&(&poly("y^2") - &poly(radicand)), y, budget).unwrap()
    })
}

#[test]
fn norms_that_split_modulo_every_prime_are_recombined() {
    let (first, second) = (norm(&["2", "3", "5", "7", "11"]), norm(&["2", "3", "5", "13"]));
    assert_eq!(factor(&first).len(), 1);
    assert_eq!(factor(&product([&first, &second])), [(second, 1), (first, 1)]);
    assert_eq!(factor(&norm(&["2", "3", "5", "7", "6"])).len(), 2);
    assert_eq!(factor(&norm(&["a", "b", "a + b", "a*b"])).len(), 2);
}

#[test]
fn factoring_stops_when_the_work_runs_out() {
    let (budget, whole) = (Budget::unlimited(), poly("x^5000 + x + 1"));
    assert_eq!(budget.attempt(1_000_000, || whole.factor(&budget)), Ok(None));
    assert!(budget.spent() < 1_100_000);
}
