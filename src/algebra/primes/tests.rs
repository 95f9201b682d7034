use super::*;
use crate::algebra::ideal::radical_contains;
use crate::poly::testing::poly;
use crate::random::Random;

fn polys(text: &str) -> Vec<Poly> {
    text.split(',').filter(|part| !part.is_empty()).map(poly).collect()
}

/// Compares the minimal primes with `expected`, each given by generators.
fn check(zero: &str, nonzero: &str, expected: &[&str]) {
    let budget = Budget::unlimited();
    let primes = minimal_primes(&polys(zero), &polys(nonzero), &budget).unwrap();
    assert_eq!(primes.len(), expected.len(), "{zero}: {primes:?}");
    for generators in expected.iter().map(|text| polys(text)) {
        let is_it = |prime: &Prime| {
            let basis = Basis::compute(&generators, prime.0.basis.order(), &budget).unwrap();
            basis.polynomials() == prime.generators()
        };
        assert!(primes.iter().any(is_it), "{zero}: no {generators:?} in {primes:?}");
    }
}

#[test]
fn the_whole_space_and_the_empty_set() {
    check("", "a", &[""]);
    check("a, a - 1", "", &[]);
    check("a", "0", &[]);
    check("a^2 + b^2, a*b", "a", &[]);
}

#[test]
fn embedded_and_multiple_components_do_not_count() {
    check("a^2, a*b", "", &["a"]);
    check("a*b, a*c", "", &["a", "b, c"]);
    check("a*b, a*c", "a", &["b, c"]);
    check("(a^2 - 2)^2, (b^2 - 3)^2 + a^2 - 2", "", &["a^2 - 2, b^2 - 3"]);
}

#[test]
fn a_twisted_cubic_parts_from_its_secant() {
    check("a*c - b^2, b*d - c^2", "", &["b, c", "a*c - b^2, b*d - c^2, a*d - b*c"]);
}

#[test]
fn splits_where_no_equation_factors() {
    check("a^2 - 2, b^2 - 2", "", &["a - b, a^2 - 2", "a + b, a^2 - 2"]);
    check("a^2 - 2, b^2 - 3, c^2 - 6", "", &["a^2 - 2, b^2 - 3, c - a*b", "a^2 - 2, b^2 - 3, c + a*b"]);
    check(
        "a^2 + c^2, b^2 + d^2",
        "",
        &["a^2 + c^2, b^2 + d^2, a*b + c*d, a*d - b*c", "a^2 + c^2, b^2 + d^2, a*b - c*d, a*d + b*c"],
    );
    check("a^2 - c^3 - 1, b^2 - c^3 + 1", "", &["a^2 - c^3 - 1, b^2 - c^3 + 1"]);
}

#[test]
fn the_components_of_random_ideals_make_up_their_radicals() {
    let budget = Budget::unlimited();
    let mut random = Random::new(7);
    for _ in 0..60 {
        let mut term =
            |_| (random.integer(-2, 2).into(), (0..3).map(|v| (Var(v), random.below(3) as u32)).collect());
        let zero: Vec<Poly> = (0..2).map(|_| Poly::from_terms((0..3).map(&mut term))).collect();
        let mut product = Poly::one();
        for prime in minimal_primes(&zero, &[], &budget).unwrap() {
            assert!(prime.contains_all(&zero, &budget).unwrap());
            let sum = prime.generators().iter().fold(Poly::zero(), |sum, p| &sum.scale(&3.into()) + p);
            product = product.mul(&sum, &budget).unwrap();
        }
        assert!(radical_contains(&zero, &product, &budget).unwrap(), "{zero:?}");
    }
}
