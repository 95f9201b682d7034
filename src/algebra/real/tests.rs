use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::cells::{Cells, search};
use super::*;
use crate::algebra::statement::Constant;
use crate::algebra::tower::{Element, Tower};
use crate::budget::Budget;
use crate::poly::Var;
use crate::poly::testing::poly;
use crate::random::Random;

fn ball_of<B: Ball>(value: &BigRational, bits: u32) -> B {
    B::ratio(&value.numer().clone().into(), &value.denom().clone().into(), bits)
}

fn balls_hold_the_exact_value<B: Ball>(bits: u32) {
    let mut random = Random::new(7);
    for _ in 0..200 {
        let mut draw = || BigRational::new(random.integer(-999, 999).into(), random.integer(1, 999).into());
        let mut exact = draw();
        let mut ball: B = ball_of(&exact, bits);
        for round in 0..12 {
            let operand = draw();
            let other = ball_of::<B>(&operand, bits);
            (exact, ball) = match round % 3 {
                0 => (&exact * &operand, ball.mul(&other)),
                1 if !operand.is_zero() => (&exact / &operand, ball.div(&other).unwrap()),
                _ => (&exact - &operand, ball.sub(&other)),
            };
        }
        assert!(!ball.sub(&ball_of(&exact, bits)).is_nonzero());
        assert_eq!(ball.is_positive(), exact.is_positive());
        assert!(!ball.mul(&ball).sqrt().sub(&ball_of(&exact.abs(), bits)).is_nonzero());
    }
}

#[test]
fn balls_are_rigorous_at_both_precisions() {
    balls_hold_the_exact_value::<Narrow>(0);
    balls_hold_the_exact_value::<Wide>(128);
}

#[test]
fn real_roots_are_all_found_and_a_double_one_is_not_guessed() {
    let roots = |coefficients: &[i64]| {
        let balls: Vec<Narrow> = coefficients.iter().map(|&value| Narrow::integer(value, 0)).collect();
        real_roots(&balls, &Budget::unlimited())
            .unwrap()
            .map(|roots| roots.iter().map(|root| root.approximation().re.round()).collect())
    };
    assert_eq!(roots(&[0, 6, -5, -2, 1]), Some(vec![-2.0, 0.0, 1.0, 3.0]));
    assert_eq!(roots(&[1, 0, 1]), Some(vec![]));
    assert_eq!(roots(&[1, -2, 1]), None);
}

fn elements(tower: &Tower, texts: &[&str]) -> Vec<Element> {
    texts.iter().map(|text| tower.element(poly(text)).unwrap()).collect()
}

fn contradicts(tower: &Tower, conjugation: &[Conjugation], positive: Vec<Element>) -> bool {
    let mut signs = Signs::new(conjugation.into());
    for element in positive {
        signs.add(tower, Fact { factors: vec![element], ground: Ground::Supposition }).unwrap();
    }
    signs.contradiction().is_some()
}

#[test]
fn products_of_signs_contradict_only_when_they_must() {
    let budget = Budget::unlimited();
    let tower = Tower::new(3, &budget);
    assert!(contradicts(&tower, &[], elements(&tower, &["a*(b-1)", "(b-1)*c^3*(a^2+1)", "-a*c"])));
    assert!(!contradicts(&tower, &[], elements(&tower, &["a*(b-1)", "(b-1)*c^2", "-a*c"])));
}

#[test]
fn the_square_of_an_imaginary_factor_is_negative() {
    let budget = Budget::unlimited();
    let mut tower = Tower::new(2, &budget);
    tower.adjoin_constant(Constant::ImaginaryUnit).unwrap();
    let conjugation = [Conjugation::Swaps(Var(1)), Conjugation::Swaps(Var(0))];
    for (text, is_impossible) in
        [("(a-b)^2", true), ("-(a-b)^2", false), ("-(a-1)*(b-1)", true), ("c*(a-b)", false)]
    {
        assert_eq!(contradicts(&tower, &conjugation, elements(&tower, &[text])), is_impossible, "{text}");
    }
}

#[test]
fn cells_find_a_thin_region_and_prove_an_empty_one() {
    let budget = Budget::unlimited();
    let tower = Tower::new(2, &budget);
    let decide = |texts: &[&str]| {
        let positive = elements(&tower, texts);
        search(&tower, &positive, &tower.support(&positive)).unwrap()
    };
    assert!(matches!(decide(&["1 - a^2 - b^2", "1000*(a + b) - 1414"]), Cells::Inhabited(_)));
    assert_eq!(decide(&["1 - a^2 - b^2", "1000*(a + b) - 1415"]), Cells::Empty);
}
