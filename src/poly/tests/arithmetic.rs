use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::{PLAIN, SHAPES, Shape, divides, for_triples, product};
use crate::budget::{Budget, Stop};
use crate::poly::testing::poly;
use crate::poly::{Int, Poly, Var, primes};
use crate::random::Random;

fn value(poly: &Poly) -> u64 {
    poly.evaluate_mod(&primes().next().unwrap(), |var| Random::new(var.0.into()).word())
}

/// Rebuilding sorts the terms and packs them afresh.
fn assert_canonical(poly: &Poly) {
    let rebuilt = Poly::from_terms(
        poly.terms().rev().map(|term| (term.coefficient().clone(), term.powers().collect())),
    );
    assert_eq!(*poly, rebuilt);
    assert_eq!(FxBuildHasher.hash_one(poly), FxBuildHasher.hash_one(&rebuilt));
}

#[test]
fn ring_operations_commute_with_evaluation() {
    let field = primes().next().unwrap();
    for_triples(&SHAPES, 60, |[a, b, c], _| {
        let (x, y, z) = (value(&a), value(&b), value(&c));
        let fused = Poly::sum_of_products(&[(&a, &b), (&c, &a)], &Budget::unlimited()).unwrap();
        let results =
            [&a + &b, &a - &b, -&a, product([&a, &b, &c]), a.pow(3, &Budget::unlimited()).unwrap(), fused];
        let (xy, xz) = (field.mul(x, y), field.mul(x, z));
        let expected = [
            field.add(x, y),
            field.sub(x, y),
            field.neg(x),
            field.mul(xy, z),
            field.pow(x, 3),
            field.add(xy, xz),
        ];
        assert_eq!(results.each_ref().map(value), expected);
        results.iter().for_each(assert_canonical);
    });
}

#[test]
fn large_products_and_quotients_are_right() {
    let field = primes().next().unwrap();
    let large = Shape { terms: 700, powers: 8, ..PLAIN };
    let sparse = Shape { vars: 9, terms: 400, stride: 3, ..large };
    let listed = Shape { vars: 100, terms: 90, ..large };
    let dense = [1, 3].map(|vars| Shape { vars, exponent: 5, ..large });
    let shapes = [&[large, sparse, listed, Shape { bits: 70, ..large }], &dense[..]].concat();
    for_triples(&shapes, 2, |[a, b, _], _| {
        let both = product([&a, &b]);
        assert_eq!(value(&both), field.mul(value(&a), value(&b)));
        assert_canonical(&both);
        assert!(!divides(&b, &(&both + &poly("a - 1").mul_monomial(&[(Var(0), 3)]))));
        assert_eq!(both.div_exact(&b, &Budget::unlimited()), Ok(Some(a)));
    });
}

#[test]
fn comparison_ignores_the_packing() {
    let wide = (0..200).fold(Poly::zero(), |sum, index| &sum + &Poly::var(Var(index)));
    for_triples(&SHAPES, 20, |[a, b, _], _| {
        for detour in [&wide, &poly("z^300")] {
            let repacked = &(&a + detour) - detour;
            assert_eq!(repacked.cmp(&b), a.cmp(&b));
            assert_eq!(repacked == b, (&a - &b).is_zero());
            assert_eq!(repacked, a);
            assert_canonical(&repacked);
        }
    });
}

#[test]
fn division_finds_exactly_the_multiples() {
    for_triples(&SHAPES, 100, |[a, b, c], _| {
        let budget = &Budget::unlimited();
        let both = product([&a, &b]);
        assert_eq!(both.div_exact(&b, budget), Ok(Some(a)));
        let near = &both + &c;
        let quotient = near.div_exact(&b, budget).unwrap();
        assert_eq!(quotient.is_some(), divides(&b, &c));
        assert!(quotient.is_none_or(|quotient| product([&quotient, &b]) == near));
    });
    assert!(!divides(&Poly::zero(), &poly("x")) && !divides(&poly("2*x + 2"), &poly("x^2 - 1")));
}

#[test]
fn a_false_quotient_is_not_followed_for_long() {
    let budget = Budget::unlimited();
    let cases =
        [("a^40 + b^40 + c^40 + d^40 + e^40 - 5", "a + b + c + d + e - 5"), ("x^9000 - 1", "x^2 - 3*x + 1")];
    for (a, b) in cases {
        assert_eq!(budget.attempt(50_000, || poly(a).div_exact(&poly(b), &budget)), Ok(Some(None)));
    }
    assert_eq!(poly("x^50 - y^50").div_exact(&poly("x - y"), &budget).unwrap().unwrap().len(), 50);
}

#[test]
fn only_squares_have_roots() {
    for_triples(&SHAPES, 40, |[a, b, _], _| {
        let root = |poly: &Poly| poly.sqrt(&Budget::unlimited()).unwrap();
        let square = product([&a, &a]);
        assert_eq!(root(&square), Some(a.scale(&a.leading_coefficient().signum())));
        assert_eq!((root(&-&square), root(&(&square + &square))), (None, None));
        let near = &square + &b;
        assert!(root(&near).is_none_or(|root| product([&root, &root]) == near));
    });
}

#[test]
fn views_in_one_variable_fit_together() {
    for_triples(&SHAPES, 40, |[a, b, _], var| {
        let coefficients = b.coefficients(var);
        assert!(coefficients.iter().all(|coefficient| !coefficient.contains(var)));
        assert_eq!(
            (coefficients.len() - 1, coefficients.last()),
            (b.degree(var) as usize, Some(&b.initial(var)))
        );
        assert_eq!(Poly::from_coefficients(var, &coefficients), b);
        let leibniz = &product([&a.derivative(var), &b]) + &product([&a, &b.derivative(var)]);
        assert_eq!(product([&a, &b]).derivative(var), leibniz);
        let renamed = b.rename(|other| if other == var { Var(1) } else { other });
        assert_eq!(b.substitute(var, &poly("b"), &Budget::unlimited()), Ok(renamed));
    });
}

#[test]
fn contents_divide_out_completely() {
    for_triples(&SHAPES, 40, |[a, b, _], var| {
        let a = a.scale(&Int::from(-6)).mul_monomial(&[(var, 100)]);
        assert_eq!((a.primitive().scale(&a.content()), a.primitive().content()), (a.clone(), Int::one()));
        let rest = a.div_monomial(&a.monomial_content());
        assert!(rest.monomial_content().is_empty());
        assert_eq!(rest.mul_monomial(&a.monomial_content()), a);
        let planted = a.initial(var);
        let content = product([&planted, &b]).content_in(var, &Budget::unlimited()).unwrap();
        assert!(divides(&planted, &content) && !content.contains(var));
    });
}

#[test]
fn pseudo_division_satisfies_its_identity() {
    for_triples(&SHAPES, 40, |[a, b, c], var| {
        let a = product([&a, &c]);
        let division = a.pseudo_divide(&b, var, &Budget::unlimited()).unwrap();
        assert_eq!(
            product([&division.multiplier, &a]),
            &product([&division.quotient, &b]) + &division.remainder
        );
        assert!(division.remainder.is_zero() || division.remainder.degree(var) < b.degree(var));
        assert_eq!(a.pseudo_remainder(&b, var, &Budget::unlimited()), Ok(division.remainder));
    });
}

#[test]
fn resultants_are_multiplicative_and_evaluate_at_roots() {
    for_triples(&SHAPES[..5], 12, |[a, b, c], var| {
        let resultant = |a: &Poly, b: &Poly| a.resultant(b, var, &Budget::unlimited()).unwrap();
        assert_eq!(resultant(&product([&a, &c]), &b), product([&resultant(&a, &b), &resultant(&c, &b)]));
        let root = c.initial(var);
        assert_eq!(
            Ok(resultant(&(&Poly::var(var) - &root), &b)),
            b.substitute(var, &root, &Budget::unlimited())
        );
    });
}

#[test]
fn text_runs_from_the_greatest_term() {
    let shown = poly("1 - a + 3*c*b^2").display(|var| ["z", "x", "y"][var.index()].into()).to_string();
    assert_eq!(shown, "3*x^2*y - z + 1");
    assert_eq!(format!("{:?} {:?}", poly("-x - 1"), Poly::zero()), "-x - 1 0");
}

#[test]
fn runaway_powers_stop() {
    let budget = Budget::unlimited();
    assert!(matches!(poly("x").pow(u32::MAX, &budget), Err(Stop::Limit(_))));
    assert_eq!(budget.attempt(100_000, || poly("a + b + c + 1").pow(1000, &budget)), Ok(None));
    assert!(matches!(poly("3").pow(u32::MAX, &budget), Err(Stop::Limit(_))));
}
