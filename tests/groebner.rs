//! `wugeo algebra groebner`, as a user calls it.

pub mod common;

use common::{Ran, Scratch};
use serde_json::json;

fn groebner(options: &str, system: &str) -> Ran {
    Scratch::default().run_on(&format!("algebra groebner - {options}"), system)
}

#[test]
fn the_basis_is_printed_in_the_order_of_the_system() {
    let curves = "variables x, y\norder lex\nx^2 + y^2 = 1\nx = y^3/2\n";
    assert_eq!(groebner("", curves).exits(0).stdout, "y^6 + 4*y^2 - 4\n2*x - y^3\n");
    assert_eq!(
        groebner("--order grevlex --format json", curves).exits(0).json(),
        json!({"version": 1, "basis": ["x^2 + y^2 - 1", "y^3 - 2*x"]})
    );
    assert_eq!(groebner("--modulus 5", curves).exits(0).stdout, "y^6 - y^2 + 1\nx + 2*y^3\n");
}

#[test]
fn the_zero_and_unit_ideals_are_written_out() {
    assert_eq!(groebner("", "variables x\nx - x").exits(0).stdout, "0\n");
    assert_eq!(groebner("", "variables x\nx\nx - 1").exits(0).stdout, "1\n");
}

#[test]
fn a_generic_basis_says_where_it_holds() {
    let lines = "parameters a, b\nvariables x, y\na*x + y = 1\nb*x + y = 0";
    let ran = groebner("", lines).exits(0).prints("# where a - b != 0\n");
    assert!(ran.stdout.ends_with("\na*y - b*y + b\na*x - b*x - 1\n"), "{}", ran.stdout);
}

#[test]
fn an_inequation_removes_a_component() {
    assert_eq!(groebner("", "variables x, y\nx^2*(y - 1)\nx != 0").exits(0).stdout, "y - 1\n");
}

#[test]
fn a_block_order_eliminates() {
    let cusp = "variables t, x, y\norder lex(t), grevlex(x, y)\nx = t^2\ny = t^3";
    assert!(groebner("", cusp).exits(0).stdout.starts_with("x^3 - y^2\n"));
}

#[test]
fn mistakes_are_located_and_wrong_calls_refused() {
    let ran = groebner("--format json", "variables x\nx + 2y").exits(2).complains("write products with `*`");
    assert_eq!(
        (&ran.json()["errors"][0]["line"], &ran.json()["errors"][0]["column"]),
        (&json!(2), &json!(6))
    );
    groebner("--modulus 6", "variables x\nx").exits(2).complains("must be a prime");
    groebner("--modulus 3", "variables x\nx/3").exits(2).complains("multiple of the modulus");
    groebner("--modulus 3", "parameters a\nvariables x\na*x").exits(2).complains("no parameters");
    groebner("", "parameters a\nvariables x\nassume a = 0\nx").exits(2).complains("algebra cgs");
}

#[test]
fn a_hopeless_system_stops_at_the_time_limit() {
    let system = "variables x, y, z\n(x + 2*y + 3*z)^17 - x\n(x - y*z)^13 - y - 1\n(x*y - z + 5)^11 - z";
    groebner("--timeout 0.2", system).exits(1).complains("time limit");
}
