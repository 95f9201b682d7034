//! Expressions to objects.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::definitions::unknown_function;
use super::names::Split;
use super::names::is_word;
use super::operand::{Operand, Value};
use super::runs::Signature;
use super::statements::Resolver;
use crate::diagnostic::{Diagnostic, Span};
use crate::geometry::{Definition, Kind, ObjectId, PointId, Wanted, builtins};
use crate::syntax::spelling::standard;
use crate::syntax::tree::{Expression, Name, Shape};

/// The most digits of a number as it is written.
const MAX_DIGITS: usize = 3_000;

fn decimal(digits: &str) -> Option<BigRational> {
    if let Ok(small) = digits.parse::<i64>() {
        return Some(BigRational::from_integer(small.into()));
    }
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if whole.len() + fraction.len() > MAX_DIGITS {
        return None;
    }
    Some(BigRational::new(
        [whole, fraction].concat().parse().ok()?,
        BigInt::from(10).pow(fraction.len() as u32),
    ))
}

impl Resolver<'_, '_> {
    pub fn operand(&mut self, expression: &Expression) -> Operand {
        self.expansions.depth += 1;
        let value = self.value(expression).unwrap_or(Value::Unknown);
        self.expansions.depth -= 1;
        Operand { value, span: expression.span }
    }

    fn value(&mut self, expression: &Expression) -> Option<Value> {
        let span = expression.span;
        let object = match &expression.shape {
            _ if self.is_spent() => None,
            Shape::Name(name) => return Some(self.value_of(name)),
            Shape::Number(digits) => self.number(digits, span),
            Shape::Call(name, arguments) => match self.defined(name) {
                Some(definition) => return self.expand(definition, arguments, span),
                None => self.call(name, arguments, span),
            },
            Shape::Operator(builtin, arguments) => self.builtin(builtin, arguments, span),
            Shape::Corner(builtin, word) => self.corner(builtin, word, span),
            Shape::Arithmetic(first, others) => {
                let mut left = self.operand(first);
                for (sign, right) in others {
                    let (right, span) = (self.operand(right), first.span.to(right.span));
                    left = Operand::of(self.apply(sign, &[left, right], span), span);
                }
                return Some(left.value);
            }
            Shape::Comparison(..) | Shape::Logic(..) => self.one_claim(expression),
            Shape::OtherThan(parts) => self.other_than(&parts[0], &parts[1]),
        };
        object.map(Value::Object)
    }

    /// The object of an expression that must be of one kind.
    pub fn object(&mut self, expression: &Expression, wanted: Wanted) -> Option<ObjectId> {
        let operand = self.operand(expression);
        self.fitted(operand, wanted, expression)
    }

    pub fn fitted(&mut self, operand: Operand, wanted: Wanted, expression: &Expression) -> Option<ObjectId> {
        if self.fits(operand, wanted) {
            return self.settle(operand, wanted);
        }
        match self.numbers_to_make_angles(operand, wanted) {
            Some(angles) => self.found_angles.extend(angles),
            None => self.mistakes.push(self.wrong_kind(operand, wanted, expression)),
        }
        None
    }

    pub fn point(&mut self, expression: &Expression) -> Option<PointId> {
        self.object(expression, Wanted::Point).and_then(|id| self.theorem.construction.as_point(id))
    }

    pub fn value_of(&mut self, name: &Name) -> Value {
        if let Some(binding) = self.names.get(&name.text) {
            return binding.value;
        }
        self.spelled(name, "line").map_or(Value::Unknown, Value::Pair)
    }

    /// The `N` points that a word is made of. `builtin` takes them with commas.
    fn spelled<const N: usize>(&mut self, word: &Name, builtin: &str) -> Option<[ObjectId; N]> {
        let mistake = match self.names.split(&word.text, N) {
            Split::Unique(parts) => {
                let points: Option<Vec<_>> =
                    parts.iter().map(|part| self.names.get(part)?.value.object()).collect();
                return points?.try_into().ok();
            }
            Split::Ambiguous(ways) => {
                let [one, other] = ways.map(|way| way.join(", "));
                let or_distance = if N == 2 { format!(" or `dist({one})`") } else { String::new() };
                Diagnostic::new(word.span, format!("`{}` can be read as `{one}` and as `{other}`", word.text))
                    .hint(format!("write it out, as in `{builtin}({one})`{or_distance}"))
            }
            Split::Impossible
                if N == 3
                    && self.names.get(&word.text).is_some_and(|known| known.value == Value::Unknown) =>
            {
                return None;
            }
            Split::Impossible
                if N == 3
                    && (self.names.get(&word.text).is_some() || !self.names.runs(&word.text).is_empty()) =>
            {
                Diagnostic::new(word.span, "an angle is named by three points")
                    .hint("write `∠ABC` for the angle at B")
            }
            Split::Impossible => {
                let mistake = self.names.unknown(word, self.block);
                self.names.excuse(&word.text, self.line);
                mistake
            }
        };
        self.mistakes.push(mistake);
        None
    }

    fn corner(&mut self, builtin: &str, word: &Name, span: Span) -> Option<ObjectId> {
        let is_one_point =
            self.names.is_point(&word.text) && matches!(self.names.split(&word.text, 3), Split::Impossible);
        if builtin == "angle" && is_one_point {
            return self.angle_at(self.names.get(&word.text)?.value.object()?, span);
        }
        let points = self.spelled::<3>(word, builtin)?;
        self.apply(builtin, &points.map(|point| Operand::of(Some(point), span)), span)
    }

    fn number(&mut self, digits: &str, span: Span) -> Option<ObjectId> {
        let Some(value) = decimal(digits) else {
            return self.report(
                span,
                format!("this number has more than {MAX_DIGITS} digits"),
                "use a shorter one",
            );
        };
        let made = self.theorem.construction.constant(value);
        self.checked(made, span)
    }

    fn each_operand(&mut self, expressions: &[Expression]) -> Vec<Operand> {
        expressions.iter().map(|expression| self.operand(expression)).collect()
    }

    fn call(&mut self, name: &Name, arguments: &[Expression], span: Span) -> Option<ObjectId> {
        let builtin = standard(&name.text);
        if builtins::named(&builtin).next().is_some() {
            return self.builtin(&builtin, arguments, span);
        }
        self.operands(arguments, &[Signature::Points], span);
        let is_declared = self.names.get(&name.text).is_some()
            || matches!(self.names.split(&name.text, 2), Split::Unique(_));
        self.mistakes.push(unknown_function(name, is_declared, self.block, self.definitions));
        None
    }

    fn builtin(&mut self, builtin: &str, arguments: &[Expression], span: Span) -> Option<ObjectId> {
        let operands = if is_word(builtin) {
            self.operands(arguments, &builtins::named(builtin).map(Signature::Of).collect::<Vec<_>>(), span)?
        } else {
            self.each_operand(arguments)
        };
        match (builtin, &operands[..]) {
            ("angle", &[corner @ Operand { value: Value::Object(point), .. }])
                if self.fits(corner, Wanted::Point) =>
            {
                self.angle_at(point, span)
            }
            _ => self.apply(builtin, &operands, span),
        }
    }

    fn other_than(&mut self, called: &Expression, point: &Expression) -> Option<ObjectId> {
        let operands = match &called.shape {
            Shape::Call(name, arguments)
                if standard(&name.text) == "intersect" && self.defined(name).is_none() =>
            {
                self.each_operand(arguments)
            }
            _ => {
                return self.report(
                    called.span,
                    "`other than` follows an intersection",
                    "write `intersect(a, b) other than P`",
                );
            }
        };
        let (curves, point) = (self.arguments("intersect", &operands, called.span), self.point(point));
        let definition = Definition::OtherThan(curves?.1.try_into().ok()?, point?);
        Some(self.theorem.construction.add(Kind::Point, definition))
    }
}
