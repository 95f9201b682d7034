//! Objects as text of the `.geo` language.

use num_traits::Signed;

use super::{Construction, Definition, Kind, ObjectId};

/// How tightly an expression holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Compound,
    Claim,
    Sum,
    Product,
    Power,
    Atom,
}

/// An object's name, or an expression for it if it has none.
pub fn write(construction: &Construction, id: ObjectId) -> String {
    expression(construction, id).0
}

/// The same, in brackets where an operator beside it would take it apart.
pub fn operand(construction: &Construction, id: ObjectId) -> String {
    bracketed(construction, id, Binding::Sum)
}

/// The objects with commas between.
pub fn list(construction: &Construction, ids: &[ObjectId]) -> String {
    ids.iter().map(|&id| write(construction, id)).collect::<Vec<_>>().join(", ")
}

/// Two points as one word such as `AB`, or else as a call of `builtin`.
pub fn pair(construction: &Construction, builtin: &str, ends: [ObjectId; 2]) -> String {
    word(construction, ends).unwrap_or_else(|| format!("{builtin}({})", list(construction, &ends)))
}

/// The two names run together, if that can be read in no other way.
fn word(construction: &Construction, ends: [ObjectId; 2]) -> Option<String> {
    let [first, second] = ends.map(|end| construction[end].name.as_deref());
    let word = [first?, second?].concat();
    let is_point = |text: &str| construction.named_points().any(|(_, name)| name == text);
    let readings =
        construction.named_points().filter(|(_, name)| word.strip_prefix(name).is_some_and(is_point));
    let is_taken = construction.ids().any(|id| construction[id].name.as_ref() == Some(&word));
    (readings.count() == 1 && !is_taken).then_some(word)
}

fn bracketed(construction: &Construction, id: ObjectId, needed: Binding) -> String {
    match expression(construction, id) {
        (text, binding) if binding < needed => format!("({text})"),
        (text, _) => text,
    }
}

fn expression(construction: &Construction, id: ObjectId) -> (String, Binding) {
    let object = &construction[id];
    if let Some(name) = &object.name {
        return (name.clone(), Binding::Atom);
    }
    match &object.definition {
        Definition::Constant(value) if value.is_negative() => (value.to_string(), Binding::Sum),
        Definition::Constant(value) if value.is_integer() => (value.to_string(), Binding::Atom),
        Definition::Constant(value) => (value.to_string(), Binding::Product),
        Definition::OtherThan(curves, point) => {
            let point = bracketed(construction, (*point).into(), Binding::Atom);
            (format!("intersect({}) other than {point}", list(construction, curves)), Binding::Claim)
        }
        Definition::Call(builtin, arguments) if builtin.passes_over => {
            call(construction, builtin.name, &arguments[..2])
        }
        Definition::Call(builtin, arguments) => call(construction, builtin.name, arguments),
        _ => unreachable!("only a declaration makes such an object, and names it"),
    }
}

fn call(construction: &Construction, name: &str, arguments: &[ObjectId]) -> (String, Binding) {
    use Binding::{Atom, Claim, Power, Product, Sum};
    let infix = |sign: &str, operands: [ObjectId; 2], [left, right, own]: [Binding; 3]| {
        let (left, right) =
            (bracketed(construction, operands[0], left), bracketed(construction, operands[1], right));
        (format!("{left}{sign}{right}"), own)
    };
    // `AB = CD` would be read as lengths.
    let comparison = |sign: &str, [a, b]: [ObjectId; 2]| match construction.as_call(a) {
        Some(("line", ends)) if construction[a].name.is_none() => {
            (format!("line({}){sign}{}", list(construction, ends), operand(construction, b)), Claim)
        }
        _ => infix(sign, [a, b], [Sum, Sum, Claim]),
    };
    match (name, arguments) {
        ("=" | "<" | ">", &[a, b]) => comparison(&format!(" {name} "), [a, b]),
        ("+" | "-", &[a, b]) => infix(&format!(" {name} "), [a, b], [Sum, Product, Sum]),
        ("*" | "/", &[a, b]) => infix(&format!(" {name} "), [a, b], [Product, Power, Product]),
        ("^", &[a, b]) => infix(name, [a, b], [Atom, Atom, Power]),
        ("-", &[a]) => (format!("-{}", bracketed(construction, a, Power)), Sum),
        ("and" | "or" | "implies", claims) => {
            let parts: Vec<_> = claims.iter().map(|&claim| bracketed(construction, claim, Claim)).collect();
            (parts.join(&format!(" {name} ")), Binding::Compound)
        }
        ("(,)", _) => (format!("({})", list(construction, arguments)), Atom),
        ("not", &[claim]) => {
            let opposite = match construction.as_call(claim) {
                Some(("=", &[a, b])) => Some((" != ", [a, b])),
                Some(("<", &[a, b])) => Some((" >= ", [a, b])),
                Some((">", &[a, b])) => Some((" <= ", [a, b])),
                _ => None,
            };
            match opposite {
                Some((sign, sides)) => comparison(sign, sides),
                None => (format!("not {}", bracketed(construction, claim, Atom)), Claim),
            }
        }
        ("line" | "dist", &[a, b]) if construction[b].kind == Kind::Point => {
            (pair(construction, name, [a, b]), Atom)
        }
        _ => (format!("{name}({})", list(construction, arguments)), Atom),
    }
}
