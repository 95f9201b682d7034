//! Which built-in a call means, and so what each `AB` in it is.

use rustc_hash::FxHashSet;

use super::operand::{Operand, Value};
use super::statements::Resolver;
use crate::diagnostic::{Diagnostic, Span};
use crate::geometry::builtins::{self, Builtin};
use crate::geometry::{CallError, Definition, Kind, ObjectId, Wanted};

/// The most operators followed in search of the free numbers of an angle.
const MAX_ANGLE_PARTS: usize = 10_000;

impl Resolver<'_, '_> {
    pub fn fits(&self, operand: Operand, wanted: Wanted) -> bool {
        match operand.value {
            Value::Object(id) => self.theorem.construction.fits(id, wanted),
            Value::Pair(_) => matches!(wanted, Wanted::Line | Wanted::Curve | Wanted::Locus | Wanted::Number),
            Value::Unknown => true,
        }
    }

    /// The object that an operand is where it fits.
    pub fn settle(&mut self, operand: Operand, wanted: Wanted) -> Option<ObjectId> {
        match operand.value {
            Value::Object(id) => Some(id),
            Value::Pair(points) => {
                let builtin = if wanted == Wanted::Number { "dist" } else { "line" };
                let made = self.theorem.construction.call(builtin, &points);
                self.checked(made, operand.span)
            }
            Value::Unknown => None,
        }
    }

    /// Applies the first built-in of this name that the operands fit.
    pub fn apply(&mut self, name: &str, operands: &[Operand], span: Span) -> Option<ObjectId> {
        let (builtin, arguments) = self.arguments(name, operands, span)?;
        let made = self.theorem.construction.call(builtin.name, &arguments);
        self.checked(made, span)
    }

    pub fn arguments(
        &mut self,
        name: &str,
        operands: &[Operand],
        span: Span,
    ) -> Option<(&'static Builtin, Vec<ObjectId>)> {
        let overloads = || builtins::named(name).filter(|builtin| builtin.takes(operands.len()));
        let places = |builtin: &'static Builtin| {
            operands.iter().enumerate().map(|(place, &operand)| (operand, builtin.wanted(place)))
        };
        if let Some(builtin) =
            overloads().find(|builtin| places(builtin).all(|(operand, wanted)| self.fits(operand, wanted)))
        {
            let arguments = places(builtin).map(|(operand, wanted)| self.settle(operand, wanted));
            return Some((builtin, arguments.collect::<Option<_>>()?));
        }
        let angles = overloads().find_map(|builtin| {
            let misfits = places(builtin).filter(|&(operand, wanted)| !self.fits(operand, wanted));
            misfits
                .map(|(operand, wanted)| self.numbers_to_make_angles(operand, wanted))
                .collect::<Option<Vec<_>>>()
        });
        match angles {
            Some(angles) => self.found_angles.extend(angles.into_iter().flatten()),
            // As in `angle(ABC)`, the count of arguments is likely the same mistake again.
            None if matches!(operands, [Operand { value: Value::Unknown, .. }]) => {}
            None => self.mistakes.push(self.no_overload(name, operands, span)),
        }
        None
    }

    /// Where an angle is wanted and the operand is made of free numbers and constants alone: their names.
    pub fn numbers_to_make_angles(&self, operand: Operand, wanted: Wanted) -> Option<Vec<String>> {
        let (Value::Object(id), Wanted::Angle | Wanted::DirectedAngle, true) =
            (operand.value, wanted, self.may_find_angles)
        else {
            return None;
        };
        let (mut names, mut pending, mut seen) = (Vec::new(), vec![id], FxHashSet::default());
        while let Some(id) = pending.pop() {
            let object = &self.theorem.construction[id];
            match &object.definition {
                _ if object.kind != Kind::Number || seen.len() > MAX_ANGLE_PARTS => return None,
                _ if !seen.insert(id) => {}
                Definition::Free => names.extend(object.name.clone()),
                Definition::Constant(_) => {}
                Definition::Alias(named) => pending.push(*named),
                Definition::Call(builtin, parts) if matches!(builtin.name, "+" | "-" | "*" | "/") => {
                    pending.extend(parts)
                }
                _ => return None,
            }
        }
        Some(names)
    }

    pub fn checked(&mut self, made: Result<ObjectId, CallError>, span: Span) -> Option<ObjectId> {
        let made = made.inspect(|&id| self.charge_for_constant(id));
        made.map_err(|error| {
            let hint = match error {
                CallError::DivisionByZero => "the divisor is zero in every figure",
                _ => "use smaller numbers, or a free `number`",
            };
            self.mistakes.push(Diagnostic::new(span, error.to_string()).hint(hint));
        })
        .ok()
    }
}
