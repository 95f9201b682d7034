use super::*;
use crate::poly::Int;
use crate::poly::testing::poly;
use crate::random::Random;

/// Over Q(a, b): c = √a, d = √(b + c), and e with e³ = b·e + 1.
fn nested(budget: &Budget) -> Tower<'_> {
    let mut tower = Tower::new(2, budget);
    tower.adjoin(vec![poly("-a"), Poly::zero()], None).unwrap();
    tower.adjoin(vec![poly("-b-c"), Poly::zero()], None).unwrap();
    tower.adjoin(vec![poly("-1"), poly("-b"), Poly::zero()], None).unwrap();
    tower
}

fn random_element(tower: &Tower, variables: u32, random: &mut Random) -> Element {
    let mut sum = |count: u32| {
        let term = |_| {
            (
                Int::from(random.integer(1, 4)),
                (0..count).map(Var).filter(|_| random.coin()).map(|var| (var, 1)).collect(),
            )
        };
        tower.element(Poly::from_terms((0..3).map(term).collect::<Vec<_>>())).unwrap()
    };
    let (numerator, denominator) = (sum(variables), sum(2));
    tower.div(&numerator, &denominator).unwrap().unwrap()
}

fn equal(tower: &Tower, a: &Element, b: &Element) -> bool {
    tower.sub(a, b).unwrap().is_zero()
}

#[test]
fn the_field_laws_hold() {
    let budget = Budget::unlimited();
    let (tower, mut random) = (nested(&budget), Random::new(1));
    for round in 0..30 {
        let [a, b, c] = [(); 3].map(|()| random_element(&tower, 3 + round % 3, &mut random));
        let left = tower.mul(&a, &tower.add(&b, &c).unwrap()).unwrap();
        assert!(equal(&tower, &left, &tower.cross([&a, &b], [&a.negated(), &c]).unwrap()));
        assert!(!equal(&tower, &left, &tower.mul(&a, &b).unwrap()));
        assert!(equal(&tower, &tower.div(&a, &a).unwrap().unwrap(), &Element::integer(1)));
    }
}

#[test]
fn squares_are_recognised_and_their_doubles_are_not() {
    let budget = Budget::unlimited();
    let (tower, mut random) = (nested(&budget), Random::new(2));
    for _ in 0..15 {
        let element = random_element(&tower, 4, &mut random);
        let square = tower.mul(&element, &element).unwrap();
        let root = tower.square_root(&square).unwrap().unwrap();
        assert!(equal(&tower, &root, &element) || equal(&tower, &root, &element.negated()));
        assert!(tower.square_root(&square.halved()).unwrap().is_none());
    }
}

#[test]
fn a_polynomial_splits_as_far_as_the_tower_allows() {
    let budget = Budget::unlimited();
    let mut tower = Tower::new(2, &budget);
    tower.adjoin(vec![poly("-a"), Poly::zero()], None).unwrap();
    let product = poly("(d^2 - a) * (d - b)^2 * (b*d^3 - c)").coefficients(Var(3));
    let product: Vec<_> =
        product.into_iter().map(|coefficient| tower.element(coefficient).unwrap()).collect();
    let roots = tower.roots(&product).unwrap();
    let mut degrees: Vec<_> = roots.iter().map(|root| root.factor.len() - 1).collect();
    degrees.sort_unstable();
    assert_eq!(degrees, [1, 1, 1, 3]);
    for root in roots {
        assert!(root.tower.value_at(&product, &root.value).unwrap().is_zero());
        assert!(!root.tower.value_at(&root.others, &root.value).unwrap().is_zero());
    }
}

#[test]
fn cosines_have_their_known_polynomials() {
    for (order, expected) in [(5, "a^2 + a - 1"), (8, "a^2 - 2"), (12, "a^2 - 3"), (18, "a^3 - 3*a - 1")] {
        assert_eq!(twice_cosine_polynomial(order, Var(0), &Budget::unlimited()).unwrap(), poly(expected));
    }
}
