//! Calls of definitions. The body is resolved anew for each, with the parameters bound to the arguments' values.

use std::rc::Rc;

use super::definitions::Definition;
use super::files::MAX_BYTES;
use super::names::{Binding, Names};
use super::operand::{Operand, Value};
use super::runs::Signature;
use super::statements::Resolver;
use crate::diagnostic::{Diagnostic, Span};
use crate::geometry::{Kind, ObjectId};
use crate::syntax::tree::{Expression, Name};

/// The most that the calls of one theorem may expand to. Each counts the bytes of its definition, and the parts
/// that its value has when it is written out.
const MAX_EXPANSION: usize = 100_000;
/// The most calls and operators around a call of a definition, counted through all definitions.
const MAX_DEPTH: usize = 100;

impl Resolver<'_, '_> {
    /// The number of the definition that a call means, if it means one.
    pub fn defined(&self, name: &Name) -> Option<usize> {
        let is_above =
            |&number: &usize| self.expansions.current.as_ref().is_none_or(|(own, _)| number < *own);
        self.definitions.number(&name.text).filter(is_above)
    }

    pub fn expand(&mut self, number: usize, arguments: &[Expression], span: Span) -> Option<Value> {
        let definition = self.definitions.get(number).clone();
        let Definition { name, parameters, text, body, place, .. } = &*definition;
        self.charge_for_expansion(text.len())?;
        let Some(body) = body else {
            return self.report(
                span,
                format!("the definition of `{name}` has a mistake"),
                format!("mend {place}"),
            );
        };
        let operands = self.operands(arguments, &[Signature::Any(parameters.len())], span)?;
        if operands.iter().any(|operand| operand.value == Value::Unknown) {
            return None;
        }
        if operands.len() != parameters.len() {
            let ending = if parameters.len() == 1 { "" } else { "s" };
            let message =
                format!("`{name}` takes {} argument{ending}, not {}", parameters.len(), operands.len());
            return self.report(span, message, format!("it is defined on {place}"));
        }
        self.expansions.called.push(number);
        let names = self.scope(&definition, &operands);
        let (value, mistake) = self.in_body((number, definition.clone()), names, body);
        if let Some(mistake) = mistake {
            // Its span is one of the definition's text, and the fault is most likely the caller's.
            let message = format!("in `{name}`: {}", mistake.message);
            self.mistakes.push(Diagnostic { span, message, ..mistake }.hint(format!("{place} has `{text}`")));
            return None;
        }
        if let Value::Object(object) = value {
            self.charge_for_expansion(self.written_size(object))?;
        }
        Some(value)
    }

    /// The only names that a body sees.
    fn scope(&self, definition: &Definition, operands: &[Operand]) -> Names {
        let mut names = Names::default();
        definition.captured.iter().for_each(|(name, binding)| names.bind(name, *binding));
        for (parameter, &Operand { value, .. }) in definition.parameters.iter().zip(operands) {
            let is_point =
                matches!(value, Value::Object(id) if self.theorem.construction[id].kind == Kind::Point);
            names.bind(parameter, Binding { value, is_point, line: self.line });
        }
        names
    }

    /// The value of a body, and its first mistake.
    fn in_body(
        &mut self,
        own: (usize, Rc<Definition>),
        names: Names,
        body: &Expression,
    ) -> (Value, Option<Diagnostic>) {
        let outer = (self.expansions.current.replace(own), std::mem::replace(&mut self.names, names));
        let (block, count) = (std::mem::take(&mut self.block), self.mistakes.len());
        let value = self.operand(body).value;
        ((self.expansions.current, self.names), self.block) = (outer, block);
        (value, self.mistakes.drain(count..).next())
    }

    /// The parts of an object's expression, down to those with names. Counting stops at the limit.
    fn written_size(&self, object: ObjectId) -> usize {
        let (mut pending, mut size) = (vec![object], 0);
        while let Some(part) = pending.pop().filter(|_| size <= MAX_EXPANSION) {
            let part = &self.theorem.construction[part];
            pending.extend(if part.name.is_some() { Vec::new() } else { part.definition.inputs() });
            size += 1;
        }
        size
    }

    /// `None` once a limit is passed.
    fn charge_for_expansion(&mut self, size: usize) -> Option<()> {
        self.expansions.size += size;
        let excess = if self.expansions.size > MAX_EXPANSION {
            format!(
                "the definitions in this theorem expand to more than {MAX_EXPANSION} characters and parts"
            )
        } else if self.expansions.depth > MAX_DEPTH {
            format!("the definitions in this statement are nested more than {MAX_DEPTH} deep")
        } else if !self.definitions.files.charge(size) {
            format!("the definitions in this file expand to more than {} MB", MAX_BYTES >> 20)
        } else {
            return Some(());
        };
        self.expansions.excess.get_or_insert(excess);
        None
    }
}
