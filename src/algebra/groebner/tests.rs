//! The defining properties of a reduced basis, checked by a schoolbook division that shares no code
//! with the engine.

use super::basis::NormalForm;
use super::f4::prime::nonzero_images;
use super::layout::Layout;
use super::race::Generators;
use super::sparse::Sparse;
use super::*;
use crate::budget::{Budget, Stop};
use crate::poly::testing::poly;
use crate::poly::{Int, Poly, Var};
use crate::random::Random;

type Powers = Vec<(Var, u32)>;

pub fn polys(texts: &[&str]) -> Vec<Poly> {
    texts.iter().map(|text| poly(text)).collect()
}

pub fn letters(names: &str) -> Vec<Var> {
    names.bytes().map(|letter| Var(u32::from(letter - b'a'))).collect()
}

fn basis(texts: &[&str], ordering: Ordering, names: &str) -> Basis {
    Basis::compute(&polys(texts), &MonomialOrder::new(ordering, &letters(names)), &Budget::unlimited())
        .unwrap()
}

/// The part of `a` that `b` lacks.
fn beyond(a: &Powers, b: &Powers) -> Powers {
    let in_b = |var| b.iter().find(|power| power.0 == var).map_or(0, |power| power.1);
    a.iter().map(|&(var, e)| (var, e.saturating_sub(in_b(var)))).filter(|power| power.1 > 0).collect()
}

fn s_polynomial(f: &Poly, g: &Poly, order: &MonomialOrder) -> Poly {
    let ((f_lead, f_coefficient), (g_lead, g_coefficient)) = (order.leading(f), order.leading(g));
    let side =
        |p: &Poly, by: &Poly, powers: &Powers| p.mul(by, &Budget::unlimited()).unwrap().mul_monomial(powers);
    (&side(f, &g_coefficient, &beyond(&g_lead, &f_lead))
        - &side(g, &f_coefficient, &beyond(&f_lead, &g_lead)))
        .primitive()
}

fn reduces_to_zero(p: &Poly, by: &[Poly], order: &MonomialOrder) -> bool {
    let mut p = p.clone();
    while !p.is_zero() {
        let lead = order.leading(&p).0;
        let Some(g) = by.iter().find(|g| beyond(&order.leading(g).0, &lead).is_empty()) else { return false };
        p = s_polynomial(&p, g, order);
    }
    true
}

fn assert_reduced_basis(basis: &[Poly], generators: &[Poly], order: &MonomialOrder) {
    assert!(generators.iter().all(|p| reduces_to_zero(p, basis, order)), "{generators:?}");
    for (index, f) in basis.iter().enumerate() {
        let lead = order.leading(f).0;
        for g in &basis[..index] {
            let coprime = beyond(&lead, &order.leading(g).0) == lead;
            assert!(coprime || reduces_to_zero(&s_polynomial(f, g, order), basis, order), "{generators:?}");
        }
        let terms = basis.iter().flat_map(Poly::terms).map(|term| term.powers().collect::<Powers>());
        let multiples = terms.filter(|powers| beyond(&lead, powers).is_empty()).count();
        assert_eq!(multiples, order.leading(f).1.len(), "{generators:?}");
    }
}

pub fn random_polys(random: &mut Random, count: usize, variables: u64) -> Vec<Poly> {
    let mut term = || {
        let powers = (0..random.below(4)).map(|_| (Var(random.below(variables) as u32), 1)).collect();
        (Int::from(random.integer(-9, 9)), powers)
    };
    (0..count).map(|_| Poly::from_terms([term(), term(), term()])).collect()
}

pub fn orders() -> Vec<MonomialOrder> {
    let plain =
        [Ordering::Lex, Ordering::GrLex, Ordering::GrevLex].map(|o| MonomialOrder::new(o, &letters("bdac")));
    let blocks = vec![(Ordering::GrevLex, letters("ab")), (Ordering::GrLex, letters("dc"))];
    plain.into_iter().chain([MonomialOrder::blocks(blocks)]).collect()
}

#[test]
fn random_ideals_get_reduced_bases_that_agree_between_orders() {
    let (mut random, budget) = (Random::new(1), Budget::unlimited());
    for _ in 0..30 {
        let generators = random_polys(&mut random, 3, 4);
        let bases: Vec<_> =
            orders().iter().map(|order| Basis::compute(&generators, order, &budget).unwrap()).collect();
        for basis in &bases {
            assert_reduced_basis(basis.polynomials(), &generators, basis.order());
            assert_eq!(basis.dimension(&budget), bases[0].dimension(&budget));
            let again = Basis::compute(bases[2].polynomials(), basis.order(), &budget).unwrap();
            assert_eq!(again.polynomials(), basis.polynomials());
        }
    }
}

#[test]
fn extending_gives_the_basis_of_all_the_generators() {
    let (mut random, budget) = (Random::new(2), Budget::unlimited());
    for order in orders().iter().cycle().take(60) {
        let generators = random_polys(&mut random, 3, 4);
        let stepwise =
            Basis::compute(&generators[..2], order, &budget).unwrap().extend(&generators[2..], &budget);
        let at_once = Basis::compute(&generators, order, &budget);
        assert_eq!(stepwise.unwrap().polynomials(), at_once.unwrap().polynomials());
    }
}

#[test]
fn normal_forms_differ_from_a_multiple_by_a_member() {
    let (mut random, budget) = (Random::new(3), Budget::unlimited());
    for names in ["abcd", "dc", "bca"].iter().cycle().take(45) {
        let order = MonomialOrder::new(Ordering::GrevLex, &letters(names));
        let generators = random_polys(&mut random, 2, 4);
        let basis = Basis::compute(&generators, &order, &budget).unwrap();
        assert_reduced_basis(basis.polynomials(), &generators, &order);
        let p = &random_polys(&mut random, 1, 4)[0];
        let NormalForm { remainder, multiplier } = basis.normal_form(p, &budget).unwrap();
        let member = &multiplier.mul(p, &budget).unwrap() - &remainder;
        assert!(!multiplier.is_zero() && reduces_to_zero(&member, basis.polynomials(), &order));
        assert_eq!(basis.normal_form(&remainder, &budget).unwrap().remainder, remainder);
        assert_eq!(basis.contains(p, &budget), Ok(remainder.is_zero()));
    }
}

#[test]
fn what_is_divided_by_is_reported() {
    let generic = basis(&["a*x + b*y", "c*x + d*y"], Ordering::Lex, "xy");
    assert_eq!(generic.polynomials(), polys(&["y", "x"]));
    let determinant = poly("a*d - b*c").primitive();
    assert!(
        generic.inverted().iter().any(|p| p.div_exact(&determinant, &Budget::unlimited()).unwrap().is_some())
    );
    let unit = basis(&["x - a", "x - b"], Ordering::Lex, "x");
    assert!(unit.is_unit());
    assert_eq!(unit.inverted(), polys(&["b - a"]));
}

#[test]
fn exponents_widen_until_their_limit() {
    let wide = basis(&["a - b^100", "b - c^100", "c - d^100", "e", "f", "g"], Ordering::Lex, "abcdefg");
    assert!(wide.polynomials().contains(&poly("a - d^1000000")));
    let narrow = basis(&["a - b^100", "c", "d", "e", "f"], Ordering::Lex, "abcdef");
    assert_eq!(narrow.normal_form(&poly("a^3"), &Budget::unlimited()).unwrap().remainder, poly("b^300"));
    let tower = polys(&["a - b^2000", "b - c^2000", "c - d^2000"]);
    let result =
        Basis::compute(&tower, &MonomialOrder::new(Ordering::Lex, &letters("abcd")), &Budget::unlimited());
    assert!(matches!(result, Err(Stop::Limit(_))));
}

#[test]
fn degenerate_inputs_have_the_expected_bases() {
    assert!(basis(&["0"], Ordering::Lex, "x").polynomials().is_empty());
    assert!(basis(&["-3"], Ordering::GrevLex, "").is_unit());
    assert!(basis(&["a"], Ordering::Lex, "").is_unit());
    assert_eq!(basis(&["-2*x", "4*x", "0"], Ordering::GrLex, "xy").polynomials(), polys(&["x"]));
}

#[test]
fn a_long_triangular_system_is_solved() {
    let variables: Vec<Var> = (1..300).rev().map(Var).collect();
    let step = |&Var(k): &Var| &(&Poly::var(Var(k)) - &Poly::var(Var(k - 1))) - &Poly::one();
    let (generators, budget) = (variables.iter().map(step).collect::<Vec<_>>(), Budget::unlimited());
    let basis = Basis::compute(&generators, &MonomialOrder::new(Ordering::Lex, &variables), &budget).unwrap();
    assert_eq!(basis.normal_form(&Poly::var(Var(299)), &budget).unwrap().remainder, poly("a + 299"));
    assert_eq!(basis.dimension(&budget), Ok(Some(0)));
}

/// What each route gives when it runs alone, stopped and resumed many times on the way. Buchberger's
/// algorithm is hopeless on some lex bases, so only the last route must arrive.
fn results<C>(routes: Vec<(u64, race::Route<C>)>) -> Vec<Vec<Sparse<C>>> {
    let budget = Budget::unlimited();
    let finish = |mut route: race::Route<C>, longest| {
        let turns = std::iter::successors(Some(50), |turn| Some(turn + turn / 2));
        let mut turns = turns.take_while(|&turn| turn < longest);
        turns.find_map(|turn| budget.attempt(turn, || route(&budget)).unwrap()).map(|basis| basis.elements)
    };
    let mut routes = routes.into_iter().rev().map(|(_, route)| route);
    let last = finish(routes.next().unwrap(), 10_000_000).expect("the last route did not arrive");
    routes.filter_map(|route| finish(route, 100_000)).chain([last]).collect()
}

fn assert_routes_agree(generators: &[Poly], order: &MonomialOrder) {
    let layout = Layout::new(order.shape(), 16);
    let inputs = Sparse::from_polys(generators, order, &layout, &Budget::unlimited()).unwrap();
    let bases = results(strategy::rational_routes(Generators::problem(&layout, inputs.clone())));
    assert!(bases.iter().all(|basis| *basis == bases[0]), "{generators:?} {order:?}");
    for modulus in [1_000_003, 2_147_483_647].map(|prime| Modulus::new(prime).unwrap()) {
        let problem = Generators::problem(&layout, nonzero_images(&inputs, modulus));
        let expected = nonzero_images(&bases[0], modulus);
        assert!(
            results(modular::routes(problem, modulus)).iter().all(|basis| *basis == expected),
            "{generators:?}"
        );
    }
}

#[test]
fn every_route_gives_the_same_basis() {
    let mut random = Random::new(4);
    for (order, count) in orders().iter().cycle().zip([2, 3, 4, 4, 5].into_iter().cycle()).take(100) {
        assert_routes_agree(&random_polys(&mut random, count, 4), order);
    }
}

#[test]
fn unlucky_primes_do_not_mislead_the_lifting() {
    let first = Modulus::for_lifting(None).unwrap();
    let (p, q) = (first.get(), Modulus::for_lifting(Some(first)).unwrap().get());
    for unlucky in [format!("{p}"), format!("{q}"), format!("{p}*{q}")] {
        for texts in [
            ["a*b - 1", "a*b - 1 + P*c", "c^2 - d", "d^2 - d*a"],
            ["P*a^2 + b", "b^2 - c", "c*a - 1", "d - a"],
            ["a + b + c", "a + (P + 1)*b + 2*c", "c^2 - 3", "d^2 - a"],
            ["a - 1", "a - 1 - P", "b", "c"],
            ["a^2 - 2", "b - P*a", "c - a*P - 1", "d - a - b"],
            ["a*b - c", "a*b - c + P*d^2", "0", "0"],
        ] {
            let generators = texts.map(|text| poly(&text.replace('P', &unlucky)));
            orders().iter().for_each(|order| assert_routes_agree(&generators, order));
        }
    }
}

#[test]
fn a_small_characteristic_changes_the_basis() {
    let (order, budget) = (MonomialOrder::new(Ordering::Lex, &letters("ab")), Budget::unlimited());
    let modulo = |prime| {
        basis_modulo(&polys(&["a + b", "a - b", "6*a^2"]), &order, Modulus::new(prime).unwrap(), &budget)
    };
    assert_eq!(modulo(2), Ok(polys(&["a + b"])));
    assert_eq!(modulo(3), Ok(polys(&["b", "a"])));
}
