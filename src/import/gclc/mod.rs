//! The `.gcl` files of GCLC: a stream of commands that construct, draw, and state a conjecture.

mod commands;
mod conjecture;
mod sheet;
mod tokens;

use commands::{BOTH_INTERSECTIONS, CONSTRUCTIONS, Command, Kind};
use sheet::{Phrase, Sheet};
use tokens::{Token, Tokens};

use super::Draft;
use super::source::{Error, Fault, Piece};

/// Whether it starts with a GCLC comment, or soon has a line that only GCLC would write.
pub fn is_recognized(file: Piece) -> bool {
    file.lines().take(20).enumerate().any(|(place, line)| {
        let words: Vec<_> = line.words().take(4).collect();
        let is_number = |word: &Piece| tokens::decimal(word.text).is_some();
        match &words[..] {
            [first, ..] if first.text.starts_with('%') => place == 0,
            [first, _, x, y] if first.is("point") => is_number(x) && is_number(y),
            [first, rest @ ..] if first.is("prove") => {
                rest.first().is_none_or(|next| next.text.starts_with('{'))
            }
            _ => false,
        }
    })
}

pub fn construction_names() -> impl Iterator<Item = &'static str> {
    ["point", "prove"].into_iter().chain(CONSTRUCTIONS.iter().flat_map(|form| form.0.iter().copied()))
}

pub fn lower(file: Piece, name: &str) -> Result<Draft, Error> {
    let mut reader = Reader { tokens: Tokens::new(file)?, sheet: Sheet::default() };
    while let Some(token) = reader.tokens.next() {
        reader.command(token)?;
    }
    Ok(Draft { name: name.to_owned(), start: 0..0, script: reader.sheet.write()? })
}

struct Reader<'a> {
    tokens: Tokens<'a>,
    sheet: Sheet<'a>,
}

impl<'a> Reader<'a> {
    fn command(&mut self, token: Token<'a>) -> Result<(), Error> {
        let (word, name) = (token.piece, token.piece.text.to_ascii_lowercase());
        let command = Command::named(&name).filter(|_| !token.is_block);
        match command.ok_or_else(|| word.fault(Fault::UnknownConstruction))? {
            Command::FreePoint => self.free_point(word)?,
            Command::Construction => self.construction(word, &name)?,
            Command::Alias => {
                let (alias, known) = (self.name()?, self.name()?);
                self.sheet.alias(alias, known)?;
            }
            Command::Expression => {
                let (number, formula) = (self.name()?, self.tokens.expect("a formula in braces")?);
                let phrase = self.arithmetic(formula.piece);
                self.sheet.add(word, &[number], Kind::Number, phrase);
            }
            Command::Conjecture => {
                let claim = conjecture::lower(&mut self.sheet, &mut self.tokens)?;
                self.sheet.add_conjecture(word, claim);
            }
            Command::Pictorial(kind) => {
                let object = self.name()?;
                self.sheet.add(word, &[object], kind, None);
                self.skip_arguments();
            }
            Command::Control => {
                self.sheet.note_control(word);
                self.skip_arguments();
            }
            Command::Drawing => self.skip_arguments(),
        }
        Ok(())
    }

    fn name(&mut self) -> Result<Piece<'a>, Error> {
        let token = self.tokens.expect("a name")?;
        if token.is_block { Err(token.piece.fault(Fault::expected("a name"))) } else { Ok(token.piece) }
    }

    fn is_point(&self, name: Piece) -> bool {
        self.sheet.kind_of(Token::word(name)) == Some(Kind::Point)
    }

    /// A line may hold several commands, and a command may take several lines.
    fn skip_arguments(&mut self) {
        while let Some(&next) = self.tokens.ahead().first() {
            let is_command = || Command::named(next.piece.text).is_some();
            let is_argument = match self.sheet.kind_of(next) {
                _ if next.is_block => true,
                Some(_) => !(next.starts_line && is_command()),
                None => !next.starts_line && !is_command(),
            };
            if !is_argument {
                break;
            }
            self.tokens.next();
        }
    }

    /// Coordinates for a point that exists move it in the picture only: GCLC's provers keep its construction.
    fn free_point(&mut self, command: Piece<'a>) -> Result<(), Error> {
        let point = self.name()?;
        let [x, y] = [self.tokens.expect("a coordinate")?, self.tokens.expect("a coordinate")?];
        if let Some(wrong) = [x, y].iter().find(|&&token| self.sheet.kind_of(token) != Some(Kind::Number)) {
            return Err(wrong.piece.fault(Fault::expected("a coordinate")));
        }
        if !self.is_point(point) {
            self.sheet.add(command, &[point], Kind::Point, Some(Phrase::of("point $x")));
        }
        if let (Ok(x), Ok(y)) = (x.piece.text.parse(), y.piece.text.parse()) {
            self.sheet.place(point, [x, y]);
        }
        // An animation gives a second position.
        while self.tokens.ahead().first().is_some_and(|&next| self.sheet.kind_of(next) == Some(Kind::Number))
        {
            self.tokens.next();
        }
        Ok(())
    }

    fn construction(&mut self, command: Piece<'a>, name: &str) -> Result<(), Error> {
        let count = if BOTH_INTERSECTIONS.contains(&name) { 2 } else { 1 };
        let outputs: Vec<_> = (0..count).map(|_| self.name()).collect::<Result<_, _>>()?;
        let fitting = |signature: &str| {
            let pairs = signature.chars().zip(self.tokens.ahead());
            pairs
                .take_while(|&(letter, &token)| self.sheet.kind_of(token) == Some(Kind::of_letter(letter)))
                .count()
        };
        let forms = CONSTRUCTIONS.iter().filter(|(names, ..)| names.contains(&name));
        let &(_, kind, signature, template) = forms
            .max_by_key(|form| fitting(form.2))
            .ok_or_else(|| command.fault(Fault::UnknownConstruction))?;
        let mut phrase = Phrase::of(template);
        for letter in signature.chars() {
            let token = self.tokens.expect(Kind::of_letter(letter).noun())?;
            self.sheet.bind(&mut phrase, letter, token)?;
        }
        match outputs[..] {
            [first, second] if self.is_point(first) != self.is_point(second) => {
                // The name used again is for the solution that is known, if one is: so the new name chooses first.
                let (old, new) = if self.is_point(first) { (first, second) } else { (second, first) };
                let mut twin = phrase.clone();
                self.sheet.add(command, &[new], kind, Some(phrase));
                twin.push(" other than $a");
                self.sheet.bind(&mut twin, 'a', Token::word(new))?;
                self.sheet.add(command, &[old], kind, Some(twin));
            }
            _ => self.sheet.add(command, &outputs, kind, Some(phrase)),
        }
        Ok(())
    }

    /// `None` if the formula needs more than the four operations and square roots.
    fn arithmetic(&mut self, formula: Piece<'a>) -> Option<Phrase> {
        const SIGNS: [char; 6] = ['+', '-', '*', '/', '(', ')'];
        let mut phrase = Phrase::of("number $x = ");
        for part in formula.text.split_inclusive(SIGNS) {
            let operand = part.trim_end_matches(SIGNS);
            let word = formula.part(operand).trim();
            phrase.push("$r$s");
            phrase.bind('s', &part[operand.len()..]);
            match word.text {
                "" | "sqrt" | "abs" => phrase.bind('r', word.text),
                _ => self.sheet.bind(&mut phrase, 'r', Token::word(word)).ok()?,
            }
        }
        Some(phrase)
    }
}
