//! Reduced bases of seeded random ideals equal Singular's, in every order and over every kind of field.

pub mod common;

use common::{Ran, Scratch};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

const IDEALS: usize = 240;
/// Each order on `x, y, z, w` in the words of wugeo and of Singular.
const ORDERS: [(&str, &str); 5] = [
    ("lex", "lp"),
    ("grlex", "Dp"),
    ("grevlex", "dp"),
    ("grevlex(x, y), grevlex(z, w)", "(dp(2), dp(2))"),
    ("lex(x), grlex(y, z, w)", "(lp(1), Dp(3))"),
];
/// Each field as a line for wugeo, and for Singular.
const FIELDS: [(&str, &str); 6] = [
    ("", "0"),
    ("modulus 2", "2"),
    ("", "0"),
    ("modulus 32003", "32003"),
    ("modulus 2147483647", "2147483647"),
    ("parameters a, b", "(0, a, b)"),
];

/// Sums of `terms` terms, with up to `degree` of `names` in each.
fn ideals(names: &'static [&'static str], terms: usize, degree: usize) -> impl Strategy<Value = Vec<String>> {
    let factors = prop::collection::vec(prop::sample::select(names), 0..=degree);
    let term = (-20..=20, factors)
        .prop_map(|(c, factors)| factors.iter().fold(format!("({c})"), |t, f| t + "*" + f));
    prop::collection::vec(prop::collection::vec(term, terms).prop_map(|terms| terms.join("+")), 2..=4)
}

#[test]
#[ignore = "needs Singular"]
fn reduced_bases_equal_those_of_singular() {
    let (scratch, mut runner) = (Scratch::default(), TestRunner::deterministic());
    let mut script = String::from("option(redSB); option(redTail); int k; int same;\n");
    let mut systems = Vec::new();
    for ((order, field), index) in ORDERS.iter().cycle().zip(FIELDS.iter().cycle()).zip(0..IDEALS) {
        let (names, terms, degree): (&[&str], _, _) =
            match (field.0.starts_with("parameters"), index / 30 % 2) {
                (true, _) => (&["x", "y", "z", "w", "a", "b"], 3, 3),
                (false, 0) => (&["x", "y", "z", "w"], 3, 3),
                (false, _) => (&["x", "y", "z", "w"], 8, 2),
            };
        let generators = ideals(names, terms, degree).new_tree(&mut runner).unwrap().current();
        let system =
            format!("variables x, y, z, w\norder {}\n{}\n{}", order.0, field.0, generators.join("\n"));
        let output = scratch.run_on("algebra groebner -", &system).exits(0).stdout;
        let basis: Vec<&str> = output.lines().filter(|line| !line.starts_with('#')).collect();
        // Both are made monic, and both come by increasing leading monomial.
        script += &format!(
            "ring r{index} = {}, (x, y, z, w), {}; ideal i = {};
             ideal theirs = simplify(std(i), 3); ideal ours = {}; ours = simplify(ours, 3);
             same = size(ours) == size(theirs);
             for (k = 1; same && k <= size(ours); k++) {{ same = ours[k] == theirs[k]; }} same;\n",
            field.1,
            order.1,
            generators.join(","),
            basis.join(",")
        );
        systems.push(system);
    }
    scratch.write("check.sing", script + "quit;\n");
    let ran = Ran::of(scratch.program("Singular").args(["-q", "check.sing"])).exits(0);
    assert_eq!(ran.stdout.lines().count(), IDEALS, "{}", ran.stdout);
    for (verdict, system) in ran.stdout.lines().zip(systems) {
        assert_eq!(verdict, "1", "the bases differ for\n{system}");
    }
}
