//! The objects of a GCLC file and the steps that make them. Only what the conjecture needs is written out,
//! as the rest is there to decorate the picture.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::commands::Kind;
use super::tokens::{Token, decimal};
use crate::import::script::{Bindings, Script};
use crate::import::source::{Error, Fault, Piece};

/// A statement whose templates wait until all names are known.
#[derive(Clone)]
pub struct Phrase {
    parts: Vec<(&'static str, Bindings)>,
    /// The objects that it names.
    inputs: Vec<usize>,
}

impl Phrase {
    pub fn of(template: &'static str) -> Self {
        Phrase { parts: vec![(template, Bindings::default())], inputs: Vec::new() }
    }

    pub fn push(&mut self, template: &'static str) {
        self.parts.push((template, Bindings::default()));
    }

    /// Binds a letter of the last template.
    pub fn bind(&mut self, letter: char, text: impl Into<String>) {
        if let Some((_, bindings)) = self.parts.last_mut() {
            bindings.bind(letter, text);
        }
    }
}

struct Object {
    name: String,
    kind: Kind,
    position: Option<[f64; 2]>,
}

struct Step<'a> {
    command: Piece<'a>,
    /// Empty for a conjecture.
    outputs: Range<usize>,
    /// `None` if the step has no geometric meaning.
    phrase: Option<Phrase>,
}

#[derive(Default)]
pub struct Sheet<'a> {
    script: Script,
    objects: Vec<Object>,
    steps: Vec<Step<'a>>,
    /// The object that each name stands for now: GCLC lets a name be used again.
    meanings: FxHashMap<&'a str, usize>,
    /// The numbers made before this object may have been changed by this command.
    last_control: Option<(usize, Piece<'a>)>,
}

impl<'a> Sheet<'a> {
    pub fn kind_of(&self, token: Token) -> Option<Kind> {
        let named = self.meanings.get(token.piece.text).map(|&object| self.objects[object].kind);
        named.or_else(|| decimal(token.piece.text).map(|_| Kind::Number)).filter(|_| !token.is_block)
    }

    /// Binds a letter of the phrase to the token, which must be of the letter's kind.
    pub fn bind(&mut self, phrase: &mut Phrase, letter: char, token: Token<'a>) -> Result<(), Error> {
        let wanted = Kind::of_letter(letter);
        match self.kind_of(token) {
            None if !token.is_block => return Err(token.piece.fault(Fault::Undefined)),
            kind if kind != Some(wanted) => return Err(token.piece.fault(Fault::expected(wanted.noun()))),
            _ => {}
        }
        if let Some((count, command)) = self.last_control.filter(|_| wanted == Kind::Number)
            && self.meanings.get(token.piece.text).is_some_and(|&object| object < count)
        {
            self.add(command, &[token.piece], wanted, None);
        }
        match self.meanings.get(token.piece.text) {
            Some(&object) => {
                phrase.inputs.push(object);
                phrase.bind(letter, &self.objects[object].name);
            }
            None => phrase.bind(letter, decimal(token.piece.text).unwrap_or_default()),
        }
        Ok(())
    }

    /// A step that makes objects of these names, which its first template calls `$x`.
    pub fn add(&mut self, command: Piece<'a>, names: &[Piece<'a>], kind: Kind, phrase: Option<Phrase>) {
        let first = self.objects.len();
        for name in names {
            self.meanings.insert(name.text, self.objects.len());
            self.objects.push(Object { name: self.script.names.fresh(name.text), kind, position: None });
        }
        self.steps.push(Step { command, outputs: first..self.objects.len(), phrase });
    }

    pub fn add_conjecture(&mut self, command: Piece<'a>, phrase: Phrase) {
        self.steps.push(Step { command, outputs: 0..0, phrase: Some(phrase) });
    }

    pub fn alias(&mut self, name: Piece<'a>, known: Piece) -> Result<(), Error> {
        let object = *self.meanings.get(known.text).ok_or_else(|| known.fault(Fault::Undefined))?;
        self.meanings.insert(name.text, object);
        Ok(())
    }

    pub fn place(&mut self, point: Piece, position: [f64; 2]) {
        if let Some(&object) = self.meanings.get(point.text) {
            self.objects[object].position = Some(position);
        }
    }

    pub fn note_control(&mut self, command: Piece<'a>) {
        self.last_control = Some((self.objects.len(), command));
    }

    /// Marks the objects that a conjecture rests on, or all if there is no conjecture.
    fn needed(&self) -> Vec<bool> {
        let mut needed = vec![self.steps.iter().all(|step| !step.outputs.is_empty()); self.objects.len()];
        for step in self.steps.iter().rev() {
            if step.outputs.is_empty() || needed[step.outputs.clone()].contains(&true) {
                step.phrase.iter().flat_map(|phrase| &phrase.inputs).for_each(|&input| needed[input] = true);
            }
        }
        needed
    }

    /// If only one of two intersections is needed, it alone is declared, and so is not a point named before.
    pub fn write(mut self) -> Result<Script, Error> {
        let needed = self.needed();
        for step in self.steps {
            let outputs: Vec<_> =
                step.outputs.clone().filter(|&at| needed[at]).map(|at| &self.objects[at]).collect();
            if outputs.is_empty() && !step.outputs.is_empty() {
                continue;
            }
            let mut parts = step.phrase.ok_or_else(|| step.command.fault(Fault::Pictorial))?.parts;
            let names: Vec<_> = outputs.iter().map(|object| object.name.as_str()).collect();
            parts[0].1.bind('x', names.join(", "));
            let text: String =
                parts.iter().map(|(template, bindings)| self.script.fill(template, bindings)).collect();
            let origin = step.command.span();
            self.script.push(&text, &origin);
            for object in outputs {
                if let Some(position) = object.position {
                    self.script.push_hint(&object.name, position, &origin);
                }
            }
        }
        Ok(self.script)
    }
}
