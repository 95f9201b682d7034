//! `define`: the definitions that are in force, and the check of each where it stands.
//!
//! A definition sees its parameters, the definitions above it, and in a theorem the names above it. All of that is
//! settled here, so a call means the same wherever it stands.

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::files::{FileId, Files};
use super::names::{Binding, MOST_NAMES_COMPARED, Names, cuttings, is_word};
use crate::diagnostic::{Diagnostic, closest};
use crate::geometry::builtins;
use crate::syntax::spelling::{one_line, standard};
use crate::syntax::tree::{Define, Expression, Form, Name, Shape, Statement};

pub struct Definition {
    pub name: String,
    pub parameters: Vec<String>,
    /// Its whole statement, on one line.
    pub text: String,
    /// With spans in that text. `None` if the definition has a mistake.
    pub body: Option<Expression<'static>>,
    /// In words: "line 3", or "line 3 of lib.geo".
    pub place: String,
    /// The names of its theorem that it mentions.
    pub captured: Vec<(String, Binding)>,
    file: FileId,
    /// The numbers of the definitions that it calls.
    calls: Vec<usize>,
}

/// Definitions are numbered in the order in which they are read, those of used files included.
pub struct Definitions<'f> {
    list: Vec<Rc<Definition>>,
    numbers: FxHashMap<String, usize>,
    pub files: Files<'f>,
}

/// How many definitions and files were in force at some point.
#[derive(Clone, Copy)]
pub struct Mark {
    pub definitions: usize,
    files: usize,
}

/// What the calls of one theorem have taken.
#[derive(Default)]
pub struct Expansions {
    /// The definition whose body is being read, with its number.
    pub current: Option<(usize, Rc<Definition>)>,
    /// The numbers of the definitions that were called.
    pub called: Vec<usize>,
    /// How many expressions enclose the one being read.
    pub depth: usize,
    /// The limit that was passed, in words.
    pub excess: Option<String>,
    pub size: usize,
}

impl<'f> Definitions<'f> {
    pub fn new(files: Files<'f>) -> Self {
        Definitions { list: Vec::new(), numbers: FxHashMap::default(), files }
    }

    pub fn mark(&self) -> Mark {
        Mark { definitions: self.list.len(), files: self.files.count() }
    }

    /// Forgets those that came after the mark.
    pub fn return_to(&mut self, mark: Mark) {
        for definition in self.list.drain(mark.definitions..) {
            self.numbers.remove(&definition.name);
        }
        self.files.truncate(mark.files);
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.numbers.get(name).copied()
    }

    pub fn get(&self, number: usize) -> &Rc<Definition> {
        &self.list[number]
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.list.iter().map(|definition| &*definition.name)
    }

    /// The given definitions, and all that they call.
    pub fn with_all_called(&self, mut pending: Vec<usize>) -> BTreeSet<usize> {
        let mut found = BTreeSet::new();
        while let Some(number) = pending.pop() {
            if found.insert(number) {
                pending.extend(&self.list[number].calls);
            }
        }
        found
    }

    /// Puts a definition in force, and returns its first mistake.
    pub fn define(
        &mut self,
        define: &Define,
        statement: &Statement,
        surroundings: Surroundings,
    ) -> Option<Diagnostic> {
        let name = &define.name;
        if let Some(number) = self.number(&name.text) {
            let message = format!("`{}` is already defined on {}", name.text, self.list[number].place);
            return Some(Diagnostic::new(name.span, message).hint("choose another name"));
        }
        let mut check =
            Check { definitions: self, define, surroundings, calls: Vec::new(), captured: Vec::new() };
        let mistake = define
            .body
            .as_ref()
            .and_then(|body| check.parameters().and_then(|()| check.expression(body)).err());
        let text = one_line(&surroundings.text[statement.span.range()]);
        let definition = Definition {
            name: name.text.to_string(),
            parameters: define.parameters.iter().map(|own| own.text.to_string()).collect(),
            body: body_of(&text).filter(|_| define.body.is_some() && mistake.is_none()),
            text,
            place: self.files.place(surroundings.file, statement.line),
            captured: check.captured,
            file: surroundings.file,
            calls: check.calls,
        };
        self.numbers.insert(definition.name.clone(), self.list.len());
        self.list.push(Rc::new(definition));
        mistake
    }
}

/// The body of a definition as it is written into other texts.
fn body_of(statement: &str) -> Option<Expression<'static>> {
    let Form::Define(define) = crate::syntax::statements(statement).next()?.0.form else { return None };
    define.body.map(Expression::into_owned)
}

/// Where a definition stands.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub file: FileId,
    pub text: &'a str,
    /// The statements of its theorem, or all those above the first theorem.
    pub block: &'a [Statement<'a>],
    /// The names above it, if it is in a theorem.
    pub names: Option<&'a Names>,
}

struct Check<'a, 'f> {
    definitions: &'a Definitions<'f>,
    define: &'a Define<'a>,
    surroundings: Surroundings<'a>,
    calls: Vec<usize>,
    captured: Vec<(String, Binding)>,
}

impl Check<'_, '_> {
    fn parameters(&self) -> Result<(), Diagnostic> {
        let parameters = &self.define.parameters;
        let is_repeated =
            |&place: &usize| parameters[..place].iter().any(|own| own.text == parameters[place].text);
        (0..parameters.len()).find(is_repeated).map_or(Ok(()), |place| {
            let Name { text, span } = &parameters[place];
            Err(Diagnostic::new(*span, format!("`{text}` is a parameter twice"))
                .hint("give each a name of its own"))
        })
    }

    fn expression(&mut self, expression: &Expression) -> Result<(), Diagnostic> {
        match &expression.shape {
            Shape::Name(word) | Shape::Corner(_, word) => self.word(word)?,
            Shape::Call(name, _) => self.callee(name)?,
            _ => {}
        }
        expression.parts().into_iter().try_for_each(|part| self.expression(part))
    }

    /// A word is made of parameters if it can be, and otherwise of those and the theorem's names.
    fn word(&mut self, word: &Name) -> Result<(), Diagnostic> {
        let is_parameter = |part: &str| self.define.parameters.iter().any(|own| own.text == part);
        if !cuttings(&word.text, is_parameter).is_empty() {
            return Ok(());
        }
        let outer = |part: &str| self.surroundings.names?.get(part).filter(|_| !is_parameter(part));
        let parts = match outer(&word.text) {
            Some(_) => vec![&*word.text],
            None => {
                let is_point = |part: &str| is_parameter(part) || outer(part).is_some_and(|own| own.is_point);
                cuttings(&word.text, is_point).concat()
            }
        };
        if parts.is_empty() {
            let message =
                format!("`{}` is not declared, and no parameter of `{}`", word.text, self.define.name.text);
            let hint = match self.surroundings.names {
                _ if self.define.parameters.iter().any(|own| own.text.contains(&*word.text)) => {
                    "put commas between parameters"
                }
                Some(_) => "a definition sees its parameters and the names above it",
                None => "a definition above the first theorem sees only its parameters",
            };
            return Err(Diagnostic::new(word.span, message).hint(hint));
        }
        self.captured.extend(parts.into_iter().filter_map(|part| Some((part.to_owned(), outer(part)?))));
        Ok(())
    }

    fn callee(&mut self, name: &Name) -> Result<(), Diagnostic> {
        let (definitions, text) = (self.definitions, &name.text);
        let mistake = |message: String, hint: &str| Err(Diagnostic::new(name.span, message).hint(hint));
        let is_builtin = builtins::named(&standard(text)).next().is_some();
        match definitions.number(text) {
            _ if *text == self.define.name.text => {
                let hint = if is_builtin {
                    "give it another name than the built-in"
                } else {
                    "a definition cannot be recursive"
                };
                mistake(format!("`{text}` is defined in terms of itself"), hint)
            }
            Some(number)
                if definitions.files.reaches(self.surroundings.file, definitions.list[number].file) =>
            {
                self.calls.push(number);
                Ok(())
            }
            Some(number) => mistake(
                format!(
                    "`{text}` is defined on {}, which this file does not use",
                    definitions.list[number].place
                ),
                if is_builtin {
                    "give that definition another name than the built-in"
                } else {
                    "add a `use` line"
                },
            ),
            None if is_builtin => Ok(()),
            None => Err(unknown_function(name, false, self.surroundings.block, definitions)),
        }
    }
}

/// `is_declared` says that the name is an object's. `block` has the statements around the call.
pub fn unknown_function(
    name: &Name,
    is_declared: bool,
    block: &[Statement],
    definitions: &Definitions,
) -> Diagnostic {
    let defines =
        |own: &&Statement| matches!(&own.form, Form::Define(define) if define.name.text == name.text);
    if let Some(later) = block.iter().find(defines) {
        return Diagnostic::new(name.span, format!("`{}` is used before it is defined", name.text)).hint(
            format!(
                "it is defined on line {}; define it above its first use, as none can be recursive",
                later.line
            ),
        );
    }
    let message = format!("there is no built-in `{}`", name.text);
    if let Some(claim) = claim_of_figure(&standard(&name.text)) {
        return Diagnostic::new(name.span, message).hint(format!("as a claim, write {claim}"));
    }
    let words = builtins::all().map(|builtin| builtin.name).filter(|name| is_word(name));
    let words = definitions.names().take(MOST_NAMES_COMPARED).chain(words.map(|word| -> &str { word }));
    let hint = match closest(&standard(&name.text), words) {
        _ if is_declared => format!("a product is written `{} * (…)`", name.text),
        Some(builtin) => format!("did you mean `{builtin}`?"),
        None => "the built-ins are listed in docs/built-ins.md, and `define` makes others".to_owned(),
    };
    Diagnostic::new(name.span, message).hint(hint)
}

/// How to claim a figure that has no built-in of its name.
fn claim_of_figure(word: &str) -> Option<&'static str> {
    Some(match word {
        "triangle" => "`not collinear(ABC)`",
        "isosceles" => "`AB = AC`",
        "right" => "`∠ACB = 90`",
        "obtuse" => "`∠ACB > 90`",
        "trapezoid" | "trapezium" => "`AB ∥ CD`",
        "quadrilateral" => "`convex(ABCD)`",
        _ => return None,
    })
}
