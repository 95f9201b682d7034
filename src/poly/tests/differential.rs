use std::cell::RefCell;

use super::{PLAIN, SHAPES, Shape, flint, for_triples, product};
use crate::budget::Budget;
use crate::poly::{Int, Poly};

#[test]
#[ignore = "needs python-flint"]
fn flint_gives_the_same_answers() {
    let budget = &Budget::unlimited();
    let lines = RefCell::new(Vec::new());
    let claim = |operation: &str, arguments: &[&Poly], answer: Vec<Poly>| {
        let polys = arguments.iter().copied().chain(&answer);
        lines.borrow_mut().push(polys.fold(operation.to_string(), |line, poly| format!("{line};{poly:?}")));
    };
    let longer = [Shape { terms: 12, ..PLAIN }, Shape { vars: 2, terms: 9, exponent: 3, bits: 2, ..PLAIN }];
    for_triples(&[&SHAPES[..8], &longer].concat(), 25, |[a, b, c], var| {
        let (left, right) = (product([&a, &c]), product([&b, &c]));
        claim("mul", &[&a, &c], vec![left.clone()]);
        claim("gcd", &[&left, &right], vec![left.gcd(&right, budget).unwrap()]);
        for divisor in [&a, &b] {
            claim("div", &[&left, divisor], Vec::from_iter(left.div_exact(divisor, budget).unwrap()));
        }
        if a.total_degree().max(b.total_degree()) < 7 {
            claim("resultant", &[&a, &b, &Poly::var(var)], vec![a.resultant(&b, var, budget).unwrap()]);
        }
        for whole in [product([&left, &right]), &product([&a, &a, &a]) - &product([&b, &b, &b]), &left + &b] {
            if whole.total_degree() < 60 {
                let factors = whole.factor(budget).unwrap().factors.into_iter();
                let listed = |(factor, power)| [factor, Poly::constant(Int::from(i64::from(power)))];
                claim("factor", &[&whole], factors.flat_map(listed).collect());
            }
        }
    });
    flint::confirm(&lines.take(), 1);
}
