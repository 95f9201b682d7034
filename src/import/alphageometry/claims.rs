//! Predicates as claims: the goals, and the checks that Newclid allows among the constructions.

use super::numbers::{degrees, number};
use super::predicates::{self, Sense};
use super::scope::{Call, Scope};
use crate::import::source::{Error, Fault, Piece};

/// The claims of a goal, one a line.
pub fn goal(scope: &Scope, call: &Call) -> Result<String, Error> {
    match call.name.text.to_ascii_lowercase().as_str() {
        "coll" => listing(scope, call, "collinear", 3),
        "cyclic" => listing(scope, call, "concyclic", 4),
        "circle" | "circumcenter" => equidistant(scope, call),
        "lequation" => length_equation(scope, call),
        "aequation" => angle_equation(scope, call),
        "ncoll" => Err(call.name.fault(Fault::NoEquation)),
        _ => match look_up(call) {
            Some((signature, Sense::Equation(template))) => fill(scope, call, signature, template),
            Some((_, Sense::Restriction(_))) => Err(call.name.fault(Fault::NoEquation)),
            Some((_, Sense::Question)) => Err(call.name.fault(Fault::AsksForValue)),
            None => Err(call.name.fault(Fault::UnknownGoal)),
        },
    }
}

/// The claims of a predicate that stands where a construction is expected.
pub fn hypothesis(scope: &Scope, call: &Call) -> Result<String, Error> {
    match look_up(call) {
        Some((signature, Sense::Restriction(template))) => fill(scope, call, signature, template),
        _ if call.name.is("ncoll") => listing(scope, call, "not collinear", 3),
        _ => Err(call.name.fault(Fault::UnknownConstruction)),
    }
}

fn look_up(call: &Call) -> Option<(&'static str, Sense)> {
    predicates::ALL
        .iter()
        .find(|(name, ..)| call.name.is(name))
        .map(|&(_, signature, sense)| (signature, sense))
}

fn fill(scope: &Scope, call: &Call, signature: &str, template: &str) -> Result<String, Error> {
    Ok(scope.script.fill(template, &scope.bind(call, signature, &call.arguments)?))
}

fn points<'s>(scope: &'s Scope, call: &Call, fewest: usize) -> Result<Vec<&'s str>, Error> {
    if call.arguments.len() < fewest {
        return Err(call.takes(format!("at least {fewest} points")));
    }
    call.arguments.iter().map(|&word| scope.point(word)).collect()
}

fn listing(scope: &Scope, call: &Call, claim: &str, fewest: usize) -> Result<String, Error> {
    Ok(format!("{claim}({})", points(scope, call, fewest)?.join(", ")))
}

fn equidistant(scope: &Scope, call: &Call) -> Result<String, Error> {
    points(scope, call, 3)?;
    let (center, first) = (call.arguments[0], call.arguments[1]);
    let claim =
        |&other| Ok(scope.script.fill("|oa| = |ob|\n", &scope.bind(call, "oab", &[center, first, other])?));
    call.arguments[2..].iter().map(claim).collect()
}

/// Appends `± coefficient * ` to a sum.
fn start_term(sum: &mut String, coefficient: Piece) -> Result<(), Error> {
    let magnitude = coefficient.part(coefficient.text.strip_prefix('-').unwrap_or(coefficient.text));
    let is_negative = magnitude.text.len() < coefficient.text.len();
    sum.push_str(match (sum.is_empty(), is_negative) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    });
    let magnitude = number(magnitude)?;
    if magnitude != "1" {
        sum.extend([&magnitude, " * "]);
    }
    Ok(())
}

/// `2/1 a b * c d -1/1 e f 0` is `2 · AB · CD − EF = 0`.
fn length_equation(scope: &Scope, call: &Call) -> Result<String, Error> {
    let (&constant, terms) = (call.arguments.split_last())
        .filter(|(_, terms)| !terms.is_empty() && terms.len().is_multiple_of(3) && terms[0].text != "*")
        .ok_or_else(|| call.takes("terms such as `2/1 a b * c d`, and then a number"))?;
    let mut sum = String::new();
    for factor in terms.chunks(3) {
        match factor[0].text {
            "*" => sum.push_str(" * "),
            _ => start_term(&mut sum, factor[0])?,
        }
        sum += &scope.script.fill("|ab|", &scope.bind(call, "ab", &factor[1..])?);
    }
    Ok(format!("{sum} = {}", number(constant)?))
}

/// `2/1 a b c d 90o` is `2 · ∡(AB, CD) = 90°`.
fn angle_equation(scope: &Scope, call: &Call) -> Result<String, Error> {
    let (&constant, terms) = (call.arguments.split_last())
        .filter(|(_, terms)| !terms.is_empty() && terms.len().is_multiple_of(5))
        .ok_or_else(|| call.takes("terms such as `2/1 a b c d`, and then an angle"))?;
    let mut sum = String::new();
    for term in terms.chunks(5) {
        start_term(&mut sum, term[0])?;
        sum += &scope.script.fill("dangle([ab], [cd])", &scope.bind(call, "abcd", &term[1..])?);
    }
    Ok(format!("{sum} = {}", degrees(constant)?))
}
