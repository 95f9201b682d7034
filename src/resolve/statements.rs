//! The statements of one theorem to its sentences.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::MAX_DIAGNOSTICS;
use super::definitions::{Definitions, Expansions, Surroundings};
use super::files::FileId;
use super::names::{Binding, Names};
use super::operand::Value;
use super::source::{Replacement, end_of_line};
use crate::diagnostic::{Diagnostic, Span, closest};
use crate::geometry::{Act, Kind, ObjectId, Sentence, Theorem, Verdict};
use crate::syntax::spelling::one_line;
use crate::syntax::tree::{Form, Name, Statement};

/// The most objects of one theorem, named or not.
pub const MAX_OBJECTS: usize = 200_000;
/// Each reading may show that more free numbers are angles, as in `t + angle(A, B, C) = u`.
const MAX_READINGS: usize = 8;

pub struct Resolver<'s, 'f> {
    text: &'s str,
    pub block: &'s [Statement<'s>],
    pub definitions: &'s mut Definitions<'f>,
    pub expansions: Expansions,
    /// Where definitions came into force, in the order of the text.
    arrivals: Vec<Arrival>,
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

/// Definitions that came into force at one statement.
struct Arrival {
    numbers: Range<usize>,
    place: Place,
    /// How many sentences stand above it.
    sentence: usize,
    line: usize,
}

/// Where definitions go in the text of a theorem that stands alone.
enum Place {
    AsWritten,
    /// Those of the whole file, below the line that ends here.
    After(usize),
    /// Those of a used file, in the place of its `use` line.
    Instead(Span),
}

/// It means nothing if there were mistakes.
pub struct Resolved {
    pub theorem: Theorem,
    pub expected: Verdict,
    /// They write the definitions from elsewhere into its text.
    pub replacements: Vec<Replacement>,
}

pub fn resolve(
    text: &str,
    block: &[Statement],
    definitions: &mut Definitions,
    mistakes: &mut Vec<Diagnostic>,
) -> Resolved {
    let (mut angles, mut readings, of_the_file) = (FxHashSet::default(), 0, definitions.mark());
    loop {
        readings += 1;
        let mut resolver = Resolver {
            text,
            block,
            definitions,
            expansions: Expansions::default(),
            arrivals: Vec::new(),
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
        let replacements = resolver.write_definitions();
        let Resolver { theorem, expected, found_angles, mistakes: found, .. } = resolver;
        definitions.return_to(of_the_file);
        if found_angles.is_empty() {
            mistakes.extend(found);
            return Resolved { theorem, expected: expected.unwrap_or(Verdict::Proved), replacements };
        }
        angles.extend(found_angles);
    }
}

impl Resolver<'_, '_> {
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
        self.is_too_large() || self.expansions.excess.is_some() || self.mistakes.len() > MAX_DIAGNOSTICS
    }

    fn statements(&mut self) {
        for statement in self.block {
            self.line = statement.line;
            self.statement(statement);
            if self.is_too_large() {
                let message = format!("this theorem has more than {MAX_OBJECTS} objects");
                self.report::<()>(statement.span, message, "split it into several");
            }
            if let Some(excess) = self.expansions.excess.clone() {
                self.report::<()>(statement.span, excess, "give the values of some calls names of their own");
            }
            if self.is_spent() {
                break;
            }
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.form {
            Form::Theorem { .. } => {
                let end = end_of_line(self.text, statement.span.end);
                self.note_arrival(0, Place::After(end));
            }
            Form::Define(define) => {
                let (file, names, first) =
                    (FileId::OWN, Some(&self.names), self.definitions.mark().definitions);
                let surroundings = Surroundings { file, text: self.text, block: self.block, names };
                self.mistakes.extend(self.definitions.define(define, statement, surroundings));
                self.note_arrival(first, Place::AsWritten);
            }
            Form::Use(path) => {
                let first = self.definitions.mark().definitions;
                self.definitions.use_file(FileId::OWN, path, &mut self.mistakes);
                self.note_arrival(first, Place::Instead(statement.span));
            }
            Form::Broken(names) => names.iter().for_each(|name| self.names.excuse(&name.text, self.line)),
            Form::Polygon(corners) => self.polygon(corners),
            Form::Declare(declaration) => self.declare(declaration, statement.span),
            Form::Assume(claims) => self.assume(claims),
            Form::Prove(claims) => self.prove(claims),
            Form::Expect(word) => self.expected = self.verdict(word).or(self.expected),
            Form::Hint(name, place) => self.hint(name, *place),
        }
    }

    /// Notes that the definitions from `first` on have just come into force.
    fn note_arrival(&mut self, first: usize, place: Place) {
        let (numbers, sentence) = (first..self.definitions.mark().definitions, self.theorem.sentences.len());
        self.arrivals.push(Arrival { numbers, place, sentence, line: self.line });
    }

    /// Writes the definitions that the theorem needs into its sentences, and tells how to write them into its text.
    fn write_definitions(&mut self) -> Vec<Replacement> {
        let written = self.arrivals.iter().filter(|arrival| matches!(arrival.place, Place::AsWritten));
        let written = written.flat_map(|arrival| arrival.numbers.clone());
        let needed =
            self.definitions.with_all_called(written.chain(self.expansions.called.drain(..)).collect());
        let (mut others, mut taken) = (std::mem::take(&mut self.theorem.sentences).into_iter(), 0);
        let (sentences, mut replacements) = (&mut self.theorem.sentences, Vec::new());
        for Arrival { numbers, place, sentence, line } in self.arrivals.drain(..) {
            sentences.extend(others.by_ref().take(sentence - std::mem::replace(&mut taken, sentence)));
            let mut lines = String::new();
            for definition in needed.range(numbers).map(|&number| self.definitions.get(number)) {
                let text = definition.text.clone();
                lines.extend(["\n", &text]);
                sentences.push(Sentence { act: Act::Define(definition.name.clone()), line, text });
            }
            replacements.extend(match place {
                Place::AsWritten => None,
                Place::After(end) => Some(Replacement { span: (end..end).into(), text: lines }),
                Place::Instead(span) => Some(Replacement { span, text: lines.trim_start().to_owned() }),
            });
        }
        sentences.extend(others);
        replacements
    }

    /// The text that the spans of the expression at hand are of.
    pub fn text(&self) -> &str {
        self.expansions.current.as_ref().map_or(self.text, |(_, own)| &own.text)
    }

    /// A part of the text, on one line.
    pub fn quote(&self, span: Span) -> String {
        one_line(&self.text()[span.range()])
    }

    pub fn say(&mut self, act: Act, text: String) {
        self.theorem.sentences.push(Sentence { act, line: self.line, text });
    }

    /// Returns the object that bears the name.
    pub fn bind(&mut self, name: &Name, object: ObjectId) -> Option<ObjectId> {
        if let Some(Binding { value: Value::Object(_), line, .. }) = self.names.get(&name.text) {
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
        self.names.bind(name, Binding { value: Value::Object(bearer), is_point, line: self.line });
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
