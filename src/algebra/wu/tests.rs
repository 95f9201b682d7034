use super::*;
use crate::budget::Budget;
use crate::poly::testing::poly;
use crate::poly::{Int, Poly, PrimeField, Var};
use crate::random::Random;

#[test]
fn a_characteristic_set_is_triangular_and_shows_contradictions() {
    let budget = Budget::unlimited();
    assert_eq!(
        characteristic_set(&[poly("b^2 + a^2 - 1"), poly("b - a")], &budget).unwrap(),
        [poly("2*a^2 - 1"), poly("b - a")]
    );
    assert_eq!(characteristic_set(&[poly("a*b - 1"), poly("a")], &budget).unwrap(), [Poly::one()]);
}

#[test]
fn the_chains_have_exactly_the_zeros_of_the_system_on_a_grid() {
    let (budget, field, mut random) = (Budget::unlimited(), PrimeField::new(1_000_000_007), Random::new(3));
    for _ in 0..60 {
        let mut term = || {
            (
                Int::from(random.integer(0, 1) * 2 - 1),
                (0..3).map(Var).filter(|_| random.coin()).map(|var| (var, 1)).collect(),
            )
        };
        let system = [(); 2].map(|()| Poly::from_terms([term(), term(), term()]));
        let chains = zero_decomposition(&system, &[], None, &budget).unwrap();
        for place in 0..125 {
            let point = [place % 5, place / 5 % 5, place / 25]
                .map(|coordinate: i64| field.reduce(&Int::from(coordinate - 2)));
            let vanishes = |poly: &Poly| poly.evaluate_mod(&field, |var| point[var.index()]) == 0;
            let is_on = |chain: &Vec<Poly>| {
                chain.iter().all(|poly| vanishes(poly) && !vanishes(&poly.initial(poly.main_var().unwrap())))
            };
            assert_eq!(system.iter().all(vanishes), chains.iter().any(is_on), "{system:?} at {place}");
        }
    }
}

#[test]
fn the_moves_end_in_the_chains_of_the_decomposition() {
    let (budget, system) = (Budget::unlimited(), [poly("a*c - b"), poly("b*c - a")]);
    let moves = moves(&system, 0, 3, &budget).unwrap();
    assert!(moves[0].dividend.is_some());
    let ends = Vec::from_iter(moves.iter().filter(|own| own.dividend.is_none()).map(|own| &own.chain));
    let chains = zero_decomposition(&system, &[], None, &budget).unwrap();
    assert!(chains.iter().all(|chain| ends.contains(&chain)) && ends.iter().all(|end| chains.contains(end)));
}
