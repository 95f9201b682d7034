use super::{SHAPES, divides, for_triples, product};
use crate::budget::Budget;
use crate::poly::testing::poly;
use crate::poly::{Poly, primes};

fn gcd(a: &Poly, b: &Poly) -> Poly {
    let (gcd, left, right) = a.gcd_cofactors(b, &Budget::unlimited()).unwrap();
    assert_eq!((&product([&gcd, &left]), &product([&gcd, &right])), (a, b));
    assert!(!gcd.leading_coefficient().is_negative());
    gcd
}

#[test]
fn a_planted_factor_multiplies_the_gcd() {
    for_triples(&SHAPES, 30, |[a, b, c], _| {
        let base = gcd(&a, &b);
        for planted in [product([&c]), product([&c, &c, &a])] {
            let found = gcd(&product([&a, &planted]), &product([&b, &planted]));
            let expected = product([&base, &planted]);
            assert!(divides(&expected, &found) && divides(&found, &expected), "{a:?}; {b:?}; {planted:?}");
        }
    });
}

#[test]
fn neighbours_are_coprime() {
    for_triples(&SHAPES, 30, |[a, b, _], _| assert!(gcd(&a, &(&product([&a, &b]) + &Poly::one())).is_one()));
}

#[test]
fn zero_and_constants() {
    for (a, b, expected) in
        [("0", "0", "0"), ("0", "-2*x", "2*x"), ("-6", "4*x + 2", "2"), ("x*y", "x^2 + x", "x")]
    {
        assert_eq!(gcd(&poly(a), &poly(b)), poly(expected));
    }
}

#[test]
fn a_prime_in_the_coefficients_does_not_mislead() {
    let prime = primes().next().unwrap().prime().to_string();
    let cases = [
        ("x + y", "x + y + P", "1"),
        ("(x + y)*(x*y + 1)", "(x + y + P)*(x*y + 1)", "x*y + 1"),
        ("(P*x*y + 1)*(x + y)", "(P*x*y + 1)*(x - y)", "P*x*y + 1"),
        ("(x*y + P*x + 1)*(x + y)", "(x*y + P*x + 1)*(x - y)", "x*y + P*x + 1"),
    ];
    for (a, b, expected) in cases {
        let [a, b, expected] = [a, b, expected].map(|text| poly(&text.replace('P', &prime)));
        assert_eq!(gcd(&a, &b), expected);
    }
}
