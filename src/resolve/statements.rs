//! The statements of one theorem to its sentences.

use rustc_hash::{FxHashMap, FxHashSet};

use super::MAX_DIAGNOSTICS;
use super::names::{Binding, Names};
use super::operand::Value;
use crate::diagnostic::{Diagnostic, Span, closest};
use crate::geometry::{Act, Kind, ObjectId, Sentence, Theorem, Verdict};
use crate::syntax::spelling::one_line;
use crate::syntax::tree::{Form, Name, Statement};

/// The most objects of one theorem, named or not.
pub const MAX_OBJECTS: usize = 200_000;
/// Each reading may show that more free numbers are angles, as in `t + angle(A, B, C) = u`.
const MAX_READINGS: usize = 8;

pub struct Resolver<'s> {
    pub text: &'s str,
    pub block: &'s [Statement<'s>],
    pub theorem: Theorem,
    pub names: Names,
    /// For each corner of a declared figure, its neighbours there; of several figures, the first two that differ.
    pub arms: FxHashMap<ObjectId, Vec<[ObjectId; 2]>>,
    pub mistakes: Vec<Diagnostic>,
    /// The names after `number` that earlier readings found where angles are wanted.
    pub angles: &'s FxHashSet<String>,
    /// Those that this reading has found.
    pub found_angles: Vec<String>,
    pub may_find_angles: bool,
    /// The line of the statement being read.
    pub line: usize,
    /// Long constants count as many objects, for the time that arithmetic on them takes.
    surcharge: usize,
    expected: Option<Verdict>,
}

/// The theorem and its expected verdict, which mean nothing if mistakes were added.
pub fn resolve(text: &str, block: &[Statement], mistakes: &mut Vec<Diagnostic>) -> (Theorem, Verdict) {
    let (mut angles, mut readings) = (FxHashSet::default(), 0);
    loop {
        readings += 1;
        let mut resolver = Resolver {
            text,
            block,
            theorem: Theorem::default(),
            names: Names::default(),
            arms: FxHashMap::default(),
            mistakes: Vec::new(),
            angles: &angles,
            found_angles: Vec::new(),
            may_find_angles: readings < MAX_READINGS,
            line: 0,
            surcharge: 0,
            expected: None,
        };
        resolver.statements();
        let Resolver { theorem, expected, found_angles, mistakes: found, .. } = resolver;
        if found_angles.is_empty() {
            mistakes.extend(found);
            return (theorem, expected.unwrap_or(Verdict::Proved));
        }
        angles.extend(found_angles);
    }
}

impl Resolver<'_> {
    /// Records a mistake, and stands for the value that it prevents.
    pub fn report<T>(
        &mut self,
        span: Span,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Option<T> {
        self.mistakes.push(Diagnostic::new(span, message).hint(hint));
        None
    }

    pub fn charge_for_constant(&mut self, id: ObjectId) {
        if let Some(value) = self.theorem.construction.constant_value(id) {
            self.surcharge += ((value.numer().bits() + value.denom().bits()) / 64) as usize;
        }
    }

    fn is_too_large(&self) -> bool {
        self.theorem.construction.len() + self.surcharge > MAX_OBJECTS
    }

    /// Whether a limit is passed, so that nothing more is worth building.
    pub fn is_spent(&self) -> bool {
        self.is_too_large() || self.mistakes.len() > MAX_DIAGNOSTICS
    }

    fn statements(&mut self) {
        for statement in self.block {
            self.line = statement.line;
            self.statement(statement);
            if self.is_too_large() {
                let message = format!("this theorem has more than {MAX_OBJECTS} objects");
                self.report::<()>(statement.span, message, "split it into several");
            }
            if self.is_spent() {
                break;
            }
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.form {
            Form::Theorem { .. } => {}
            Form::Broken(names) => names.iter().for_each(|name| self.names.excuse(&name.text, self.line)),
            Form::Polygon(corners) => self.polygon(corners),
            Form::Declare(declaration) => self.declare(declaration, statement.span),
            Form::Assume(claims) => self.assume(claims),
            Form::Prove(claims) => self.prove(claims),
            Form::Expect(word) => self.expected = self.verdict(word).or(self.expected),
            Form::Hint(name, place) => self.hint(name, *place),
        }
    }

    /// A part of the text, on one line.
    pub fn quote(&self, span: Span) -> String {
        one_line(&self.text[span.range()])
    }

    pub fn say(&mut self, act: Act, text: String) {
        self.theorem.sentences.push(Sentence { act, line: self.line, text });
    }

    /// Returns the object that bears the name.
    pub fn bind(&mut self, name: &Name, object: ObjectId) -> Option<ObjectId> {
        if let Some(Binding { object: Some(_), line, .. }) = self.names.get(&name.text) {
            let message = format!("`{}` is already declared on line {line}", name.text);
            return self.report(
                name.span,
                message,
                "choose another name; to say more about this object, use `assume`",
            );
        }
        let construction = &mut self.theorem.construction;
        let bearer = construction.name(construction.original(object), &name.text);
        self.declare_name(&name.text, bearer);
        Some(bearer)
    }

    pub fn declare_name(&mut self, name: &str, bearer: ObjectId) {
        let is_point = self.theorem.construction[bearer].kind == Kind::Point;
        self.names.bind(name, Binding { object: Some(bearer), is_point, line: self.line });
    }

    fn verdict(&mut self, word: &Name) -> Option<Verdict> {
        if self.expected.is_some() {
            return self.report(word.span, "this theorem already has an `expect` line", "keep one of them");
        }
        let words = Verdict::ALL.map(Verdict::word);
        Verdict::ALL.into_iter().find(|verdict| word.text.eq_ignore_ascii_case(verdict.word())).or_else(
            || {
                let hint = match closest(&word.text, words) {
                    Some(verdict) => format!("did you mean `{verdict}`?"),
                    None => format!("the verdicts are: {}", words.join(", ")),
                };
                self.report(word.span, format!("`{}` is not a verdict", word.text), hint)
            },
        )
    }

    fn hint(&mut self, name: &Name, place: [f64; 2]) {
        let point = match self.value_of(name) {
            Value::Object(id) => self.theorem.construction.as_point(id),
            Value::Pair(_) => None,
            Value::Unknown => return,
        };
        let point = point.or_else(|| {
            self.report(name.span, format!("`{}` is not a point", name.text), "only points take hints")
        });
        self.theorem.hints.extend(point.map(|point| (point, place)));
    }
}
