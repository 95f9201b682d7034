//! `wugeo algebra cgs`, `cover`, `cgb` and `eliminate`. That their answers specialise is tested beside the code.

#[path = "../common/mod.rs"]
pub mod common;
mod singular;

use std::collections::BTreeSet;

use common::{Ran, Scratch};
use serde_json::{Value, json};
use singular::{benchmark_system, singular};

const TWO_LINEAR: &str = include_str!("../systems/montes-two-linear.sys");
const ONE_LINEAR: &str = "parameters a, b\nvariables x\na*x + b\n";

fn algebra(arguments: &str, system: &str) -> Ran {
    Scratch::default().run_on(&format!("algebra {arguments} -"), system)
}

fn segments(command: &str, system: &str) -> Vec<Value> {
    algebra(&format!("{command} --format json"), system).exits(0).json()["segments"]
        .as_array()
        .unwrap()
        .clone()
}

fn each(segments: &[Value], field: &str) -> Value {
    segments.iter().map(|segment| segment[field].clone()).collect()
}

#[test]
fn segments_have_the_fixed_fields() {
    let segments = segments("cgs", ONE_LINEAR);
    assert_eq!(each(&segments, "zero"), json!([[], ["a"], ["b", "a"]]));
    assert_eq!(each(&segments, "nonzero"), json!([["a"], ["b"], ["1"]]));
    assert_eq!(each(&segments, "basis"), json!([["a*x + b"], ["1"], []]));
    assert_eq!(each(&segments, "dimension"), json!([0, -1, 1]));
}

#[test]
fn segments_are_shown_as_a_table() {
    let table = "\
#  parameters  solutions    basis
-  ----------  -----------  -------
1  a != 0      finite       a*x + b
-  ----------  -----------  -------
2  a = 0       none         1
   b != 0
-  ----------  -----------  -------
3  b = 0       dimension 1  0
   a = 0
";
    assert_eq!(algebra("cgs", ONE_LINEAR).exits(0).stdout, table);
}

#[test]
fn long_polynomials_are_wrapped() {
    let table = algebra("cgs", include_str!("../systems/nabeshima-f07.sys")).exits(0).stdout;
    assert!(table.lines().all(|line| line.len() <= 120), "{table}");
}

#[test]
fn assumptions_narrow_the_segments() {
    assert_eq!(each(&segments("cgs", &format!("{ONE_LINEAR}assume a != 0")), "nonzero"), json!([["a"]]));
    assert_eq!(each(&segments("cgs", &format!("{ONE_LINEAR}assume a = b")), "basis"), json!([["x + 1"], []]));
    for command in ["cgs", "cover"] {
        algebra(command, &format!("{ONE_LINEAR}assume a = 0\nassume a*b != 0"))
            .exits(0)
            .prints("No parameter values");
    }
}

#[test]
fn a_dimension_bound_leaves_small_solution_sets_unrefined() {
    let bounded = segments("cgs --min-dimension 1", TWO_LINEAR);
    assert!(bounded.len() < segments("cgs", TWO_LINEAR).len());
    assert_eq!(bounded[0]["partial"], true);
    let last = bounded.last().unwrap();
    assert_eq!((&last["partial"], &last["dimension"]), (&json!(false), &json!(1)));
}

#[test]
fn the_cover_of_two_linear_equations_has_three_classes() {
    let segments = segments("cover", TWO_LINEAR);
    assert_eq!(each(&segments, "class"), json!([1, 1, 2, 3]));
    assert_eq!(each(&segments, "leading"), json!([["1"], ["1"], ["x"], []]));
    assert_eq!(segments[2]["sheaves"], json!([["c*x + d", "a*x + b"]]));
    assert_eq!(segments[2]["components"], json!([{"prime": ["a*d - b*c"], "holes": [["c", "a"]]}]));
    algebra("cover", TWO_LINEAR).prints("{c*x + d, a*x + b}").prints("\\ V(c, a)");
}

#[test]
fn a_comprehensive_basis_keeps_what_the_generic_one_drops() {
    let basis =
        algebra("cgb --format json", "parameters u\nvariables x, y\nu*x + y\ny^2 + 1").exits(0).json();
    assert_eq!(basis, json!({"version": 1, "basis": ["y^2 + 1", "u*x + y", "u*x*y - 1"]}));
}

#[test]
fn quantifiers_are_eliminated() {
    let answer = |system: &str| {
        algebra("eliminate", &format!("parameters a, b\nvariables x\n{system}")).exits(0).stdout
    };
    assert_eq!(answer("a*x + b"), "a != 0\nor (b = 0 and a = 0)\n");
    assert_eq!(answer("x^2 + a*x + b = 0\n2*x + a != 0"), "a^2 - 4*b != 0\n");
    assert_eq!(answer("a*x != b"), "b != 0 or a != 0\n");
    assert_eq!(answer("x^2 = a"), "true\n");
    assert_eq!(answer("x = a\nx != a"), "false\n");
}

#[test]
fn what_a_command_cannot_take_is_refused() {
    algebra("cgs", &format!("{ONE_LINEAR}x != 1")).exits(2).complains("wugeo algebra eliminate");
    algebra("cover", &format!("modulus 7\n{ONE_LINEAR}")).exits(2).complains("modulus");
}

#[test]
#[ignore = "needs Singular"]
fn the_cover_has_the_leading_monomials_of_grobcov() {
    let script = "list G = grobcov(F); int i; for (i = 1; i <= size(G); i++) { print(string(G[i][1])); }";
    for number in 1..=11 {
        let theirs = singular(number, script);
        let theirs: BTreeSet<BTreeSet<&str>> = theirs.lines().map(|line| line.split(',').collect()).collect();
        let segments = segments("cover", &std::fs::read_to_string(benchmark_system(number)).unwrap());
        let ours = segments
            .iter()
            .map(|segment| segment["leading"].as_array().unwrap().iter().flat_map(Value::as_str).collect());
        assert_eq!(ours.collect::<BTreeSet<BTreeSet<&str>>>(), theirs, "F{number}");
    }
}
