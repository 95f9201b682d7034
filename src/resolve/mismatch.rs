//! What to say of a value of the wrong kind. Signatures come from the table of built-ins.

use super::names::is_word;
use super::operand::{Operand, Value};
use super::statements::Resolver;
use crate::diagnostic::{Diagnostic, Span};
use crate::geometry::builtins::{self, Builtin, MAX_ARGUMENTS};
use crate::geometry::{Kind, Wanted};
use crate::sort::Sort as _;
use crate::syntax::DECIMAL_POINT;
use crate::syntax::spelling::{one_line, standard};
use crate::syntax::tree::{Expression, Shape, Sort};

/// Longer expressions are called "this".
const LONGEST_QUOTE: usize = 30;

fn wanted_noun(wanted: Wanted) -> &'static str {
    match wanted {
        Wanted::Point => "point",
        Wanted::Line => "line",
        Wanted::Circle => "circle",
        Wanted::Arc => "arc",
        Wanted::Conic => "conic",
        Wanted::Curve => "line or circle",
        Wanted::Locus => "line, circle or conic",
        Wanted::Number => "number",
        Wanted::Constant => "constant",
        Wanted::Integer => "whole number",
        Wanted::Angle | Wanted::DirectedAngle => "angle",
        Wanted::Claim => "claim",
    }
}

fn kind_noun(kind: Kind) -> &'static str {
    match kind {
        Kind::Segment => "segment",
        Kind::Ray => "ray",
        Kind::Arc => "arc",
        Kind::DirectedAngle => "directed angle",
        _ => Sort::declaring(kind).map_or("claim", Sort::keyword),
    }
}

fn with_article(noun: &str) -> String {
    format!("{} {noun}", if noun.starts_with('a') { "an" } else { "a" })
}

fn signature(builtin: &Builtin) -> String {
    let mut nouns: Vec<&str> = builtin.parameters.iter().map(|&wanted| wanted_noun(wanted)).collect();
    nouns.extend(builtin.variadic.then_some("…"));
    match (builtin.name, &nouns[..]) {
        ("(,)", _) => format!("`({})`", nouns.join(", ")),
        (name, _) if is_word(name) => format!("`{name}({})`", nouns.join(", ")),
        (sign, [operand]) => format!("`{sign}{operand}`"),
        (sign, _) => format!("`{}`", nouns.join(&format!(" {sign} "))),
    }
}

/// The items, each once, with "or" between them.
fn either(items: impl Iterator<Item = String>) -> String {
    let mut distinct = Vec::new();
    for item in items {
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    distinct.join(" or ")
}

fn usage(overloads: impl Iterator<Item = &'static Builtin>) -> Option<String> {
    Some(either(overloads.map(signature)))
        .filter(|forms| !forms.is_empty())
        .map(|forms| format!("write {forms}"))
}

impl Resolver<'_, '_> {
    fn kind_of(&self, operand: Operand) -> Option<Kind> {
        match operand.value {
            Value::Object(id) => Some(self.theorem.construction[id].kind),
            _ => None,
        }
    }

    fn misfit(&self, operand: Operand, wanted: impl Iterator<Item = Wanted>) -> Diagnostic {
        let written = &self.text()[operand.span.range()];
        let subject = if written.len() <= LONGEST_QUOTE {
            format!("`{}`", one_line(written))
        } else {
            "this".to_owned()
        };
        let found = with_article(self.kind_of(operand).map_or("line or a length", kind_noun));
        let wanted = either(wanted.map(|wanted| with_article(wanted_noun(wanted))));
        let taken_as_angle = self.angles.contains(written).then(|| {
            format!(
                "`{written}` is an angle because it is used as one; a number takes its `sin`, `cos` or `tan`"
            )
        });
        Diagnostic::new(operand.span, format!("{wanted} is wanted here, {subject} is {found}"))
            .with_hints(taken_as_angle)
    }

    /// A statement was given a value of the wrong kind.
    pub fn wrong_kind(&self, operand: Operand, wanted: Wanted, expression: &Expression) -> Diagnostic {
        let namesakes = match &expression.shape {
            Shape::Call(name, _) => {
                let name = standard(&name.text);
                usage(
                    builtins::named(&name).filter(|builtin| kind_noun(builtin.result) == wanted_noun(wanted)),
                )
            }
            _ => None,
        };
        let hint = namesakes.unwrap_or_else(|| match (wanted, self.kind_of(operand).map(Sort::declaring)) {
            (Wanted::Claim, _) => {
                "a claim compares two values, as in `AB = CD`, or is one like `collinear(A, B, C)`".to_owned()
            }
            (_, Some(None)) => "a claim follows `prove`, `assume` or `such that`".to_owned(),
            (Wanted::Locus, _) => {
                "a point lies on a line, a segment, a ray, a circle, an arc or a conic".to_owned()
            }
            (_, Some(Some(sort))) => {
                format!("to name this value, start with `{}` and use `=`", sort.keyword())
            }
            (_, None) => "to name this value, start with `line` or `number` and use `=`".to_owned(),
        });
        self.misfit(operand, [wanted].into_iter()).hint(hint)
    }

    /// No built-in of this name fits the operands. Blames the first misfit of those that come closest.
    pub fn no_overload(&self, name: &str, operands: &[Operand], span: Span) -> Diagnostic {
        let misfits = |builtin: &'static Builtin| {
            (0..operands.len()).filter(move |&place| !self.fits(operands[place], builtin.wanted(place)))
        };
        let overloads = || builtins::named(name).filter(|builtin| builtin.takes(operands.len()));
        let distance = |builtin| (misfits(builtin).count(), std::cmp::Reverse(misfits(builtin).next()));
        let mistake = match overloads().map(distance).min() {
            Some(least @ (_, std::cmp::Reverse(Some(place)))) => {
                let nearest = overloads().filter(|&builtin| distance(builtin) == least);
                self.misfit(operands[place], nearest.map(|builtin| builtin.wanted(place)))
            }
            _ => Diagnostic::new(span, wrong_count(name, operands.len())),
        };
        mistake.with_hints(self.remedy(name, operands)).with_hints(usage(builtins::named(name)))
    }

    /// What the author of a call that does not fit most likely meant.
    fn remedy(&self, name: &str, operands: &[Operand]) -> Option<String> {
        let written = |operand: &Operand| &self.text()[operand.span.range()];
        let is_digits = |operand: &Operand| written(operand).bytes().all(|byte| byte.is_ascii_digit());
        let has_comma = operands.windows(2).any(|two| {
            two.iter().all(is_digits)
                && self.text()[two[0].span.to(two[1].span).range()]
                    == format!("{},{}", written(&two[0]), written(&two[1]))
        });
        let has = |kind| operands.iter().any(|&operand| self.kind_of(operand) == Some(kind));
        let all_fit = |wanted| operands.iter().all(|&operand| self.fits(operand, wanted));
        let hint = match name {
            _ if has_comma => DECIMAL_POINT,
            "^" if all_fit(Wanted::Number) => {
                "an exponent is a fixed whole number; a square root is `sqrt(x)`"
            }
            "sin" | "cos" | "tan" if all_fit(Wanted::Point) => {
                "the angle at a corner A is `∠A` or `angle(A)`"
            }
            "circle" if operands.len() == 3 && all_fit(Wanted::Point) => {
                "the circle through three points is `circumcircle`"
            }
            "angle" if operands.len() == 2 && all_fit(Wanted::Line) => {
                "the angle between two lines is `dangle(l, m)`"
            }
            "*" | "/" | "<" | ">" | "rotate" if has(Kind::DirectedAngle) => {
                "a directed angle is known only modulo 180 degrees: it has whole multiples, but no parts and no order"
            }
            "+" | "-" | "*" | "/" if has(Kind::Point) => {
                "points are combined with `midpoint`, `translate` and `dilate`"
            }
            "parallel" | "perpendicular" if operands.len() > 2 && all_fit(Wanted::Point) => {
                "the line through A and B is `AB`"
            }
            _ => return None,
        };
        Some(hint.to_owned())
    }
}

fn wrong_count(name: &str, count: usize) -> String {
    let mut overloads: Vec<_> = builtins::named(name).collect();
    overloads.order_by_key(|builtin| builtin.parameters.len());
    let counts = either(overloads.into_iter().map(|builtin| match builtin.parameters.len() {
        least if builtin.variadic => format!("{least} to {MAX_ARGUMENTS}"),
        exact => exact.to_string(),
    }));
    match name {
        "(,)" => format!("a point has 2 coordinates, not {count}"),
        _ => format!("`{name}` takes {counts} argument{}, not {count}", if counts == "1" { "" } else { "s" }),
    }
}
