//! How far a figure may be moved and scaled without changing what is true of it.
//!
//! Only `(x, y)` speaks of the axes. Without it, a translation and a rotation take any figure to one whose first
//! free point is the origin and whose second lies on the x-axis, not to the left. If also each number has a
//! dimension, and only like numbers are added or compared, scaling keeps every step and claim as it is.

use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::geometry::{Construction, Definition, Kind, ObjectId};

/// Dimensions beyond this are not followed.
const MAX_DIMENSION_BITS: u64 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symmetry {
    None,
    Motions,
    Similarities,
}

/// The symmetry of the objects that are marked, by index.
pub fn symmetry(construction: &Construction, is_used: &[bool]) -> Symmetry {
    let mut dimensions = vec![BigRational::zero(); construction.len()];
    let mut symmetry = Symmetry::Similarities;
    for id in construction.ids().filter(|id| is_used[id.index()]) {
        match &construction[id].definition {
            Definition::Call(builtin, _) if builtin.name == "(,)" => return Symmetry::None,
            Definition::Call(builtin, arguments) => {
                match dimension(construction, builtin.name, arguments, &dimensions) {
                    Some(dimension) => dimensions[id.index()] = dimension,
                    None => symmetry = Symmetry::Motions,
                }
            }
            Definition::Alias(named) => dimensions[id.index()] = dimensions[named.index()].clone(),
            _ => {}
        }
    }
    symmetry
}

/// The power of the scale that a call grows with, or `None` if scaling changes it otherwise. Free numbers,
/// constants and all that is no number count as 0.
fn dimension(
    construction: &Construction,
    name: &str,
    arguments: &[ObjectId],
    dimensions: &[BigRational],
) -> Option<BigRational> {
    let of = |place: usize| dimensions[arguments[place].index()].clone();
    let is_zero = |place: usize| construction.constant_value(arguments[place]).is_some_and(Zero::is_zero);
    let (zero, one) = (BigRational::zero(), BigRational::one());
    let dimension = match (name, arguments.len()) {
        ("+" | "-" | "=" | "<" | ">", 2) if is_zero(0) => of(1),
        ("+" | "-" | "=" | "<" | ">", 2) => (is_zero(1) || of(0) == of(1)).then(|| of(0))?,
        ("-" | "abs", _) => of(0),
        ("*", _) => of(0) + of(1),
        ("/", _) => of(0) - of(1),
        ("^", _) => of(0) * construction.constant_value(arguments[1])?,
        ("sqrt", _) => of(0) / (&one + &one),
        ("dist" | "radius" | "perimeter", _) => one,
        ("area" | "signed_area" | "power", _) => &one + &one,
        ("circle", 2) if construction[arguments[1]].kind == Kind::Number => (of(1) == one).then_some(zero)?,
        _ => {
            let is_pure =
                |id: &ObjectId| construction[*id].kind != Kind::Number || dimensions[id.index()].is_zero();
            arguments.iter().all(is_pure).then_some(zero)?
        }
    };
    (dimension.numer().bits().max(dimension.denom().bits()) <= MAX_DIMENSION_BITS).then_some(dimension)
}
