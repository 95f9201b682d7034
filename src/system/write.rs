//! Polynomials as a `.sys` file would hold them.

use std::cmp::Reverse;

use crate::poly::{Poly, Term, Var};
use crate::sort::Sort;
use crate::syntax::system::System;

/// Each of `polynomials`, with its terms from the greatest in the system's order.
pub fn written(polynomials: &[Poly], system: &System) -> Vec<String> {
    let order = system.order();
    let write = |p: &Poly| {
        let mut terms: Vec<Term> = p.terms().collect();
        terms.order_by_cached_key(|term| Reverse(order.rank(term)));
        let mut text = String::new();
        for term in terms {
            text += match (text.is_empty(), term.coefficient().is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            text += &unsigned(&term, system);
        }
        if text.is_empty() { "0".to_owned() } else { text }
    };
    polynomials.iter().map(write).collect()
}

/// The number, the parameters and the variables, each as they were declared.
fn unsigned(term: &Term, system: &System) -> String {
    let mut powers: Vec<(Var, u32)> = term.powers().rev().collect();
    powers.order_by_key(|(var, _)| var.index() >= system.parameters.len());
    let size = term.coefficient().abs();
    let number = (!size.is_one() || powers.is_empty()).then(|| size.to_string());
    let factors = powers.into_iter().map(|(var, exponent)| match &system.names[var.index()] {
        name if exponent == 1 => name.clone(),
        name => format!("{name}^{exponent}"),
    });
    number.into_iter().chain(factors).collect::<Vec<_>>().join("*")
}
