//! The `.sys` format: declarations, assumptions on the parameters, and one polynomial a line.

mod error;
mod expression;
mod fraction;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use nom::Parser;
use nom::combinator::opt;
use nom::multi::many0;

use self::error::Fault;
pub use self::error::{Problem, SystemError};
use self::expression::{Reader, Relation, digits, name, symbol};
use crate::algebra::groebner::{Modulus, MonomialOrder, Ordering};
use crate::poly::{Poly, Var};

const MOST_NAMES: usize = 2000;

/// A system of polynomials, each multiplied by the denominator of its coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct System {
    /// By `Var`. A higher `Var` is greater, and every variable is above every parameter.
    pub names: Vec<String>,
    /// Greatest first.
    pub parameters: Vec<Var>,
    /// Greatest first.
    pub variables: Vec<Var>,
    /// The order on `variables`, greatest block first. A plain `order` line gives one block.
    pub blocks: Vec<(Ordering, Vec<Var>)>,
    /// The characteristic, if it is not zero.
    pub modulus: Option<Modulus>,
    /// From `assume … = …`.
    pub zero: Vec<Poly>,
    /// From `assume … != …`: each one is nonzero.
    pub nonzero: Vec<Poly>,
    pub polynomials: Vec<Poly>,
    /// From the lines `… != …` among the polynomials.
    pub inequations: Vec<Poly>,
}

impl System {
    pub fn order(&self) -> MonomialOrder {
        MonomialOrder::blocks(self.blocks.clone())
    }
}

/// Reads a system. `modulus` takes the place of the text's own `modulus` line.
pub fn parse_modulo(text: &str, modulus: Option<Modulus>) -> Result<System, SystemError> {
    let blanked = blank_comments(text);
    read(&blanked, modulus).map_err(|fault| fault.locate(&blanked))
}

#[cfg(test)]
pub fn parse(text: &str) -> Result<System, SystemError> {
    parse_modulo(text, None)
}

fn read(text: &str, modulus: Option<Modulus>) -> Result<System, Fault<'_>> {
    let mut declarations = Declarations::default();
    let mut claims = Vec::new();
    for statement in statements(text) {
        match keyword(statement) {
            Some((Keyword::Assume, _, rest)) => claims.push((true, rest)),
            Some((Keyword::Declare(kind), word, rest)) => declarations.add(kind, word, rest)?,
            None => claims.push((false, statement)),
        }
    }
    let mut system = declarations.finish(claims.first().map_or(&text[..0], |&(_, claim)| claim))?;
    system.modulus = modulus.or(system.modulus);
    let reader = Reader::new(&system, text.len());
    for (assumed, claim) in claims {
        for (source, relation, p) in reader.relations(claim)? {
            let variable = p.main_var().filter(|var| var.index() >= system.parameters.len());
            let list = match (assumed, relation, variable) {
                (true, _, Some(var)) => {
                    return Err(Fault::new(
                        source,
                        Problem::AssumptionOnVariable(system.names[var.index()].clone()),
                    ));
                }
                (true, Relation::Equal, _) => &mut system.zero,
                (true, Relation::Unequal, _) => &mut system.nonzero,
                (false, Relation::Equal, _) => &mut system.polynomials,
                (false, Relation::Unequal, _) => &mut system.inequations,
            };
            list.push(p);
        }
    }
    Ok(system)
}

/// The text with a space for each byte of a comment or byte order mark, so that offsets are kept.
fn blank_comments(text: &str) -> String {
    let mut in_comment = false;
    let mut blanked = String::with_capacity(text.len());
    for c in text.chars() {
        in_comment = (in_comment || c == '#') && !matches!(c, '\n' | '\r');
        if in_comment || c == '\u{feff}' {
            blanked.extend(std::iter::repeat_n(' ', c.len_utf8()));
        } else {
            blanked.push(c);
        }
    }
    blanked
}

/// The lines that are not blank. One continues while a parenthesis is open.
fn statements(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0usize;
    let ends_statement = move |c| {
        match c {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && matches!(c, '\n' | '\r')
    };
    text.split(ends_statement).map(str::trim).filter(|statement| !statement.is_empty())
}

enum Keyword {
    Assume,
    Declare(Declaration),
}

enum Declaration {
    Parameters,
    Variables,
    Order,
    Modulus,
}

/// The keyword that starts a statement, its spelling and what follows. Before an operator, the same
/// word is a name.
fn keyword(statement: &str) -> Option<(Keyword, &str, &str)> {
    let (rest, (word, _)) = (name, opt(symbol(&[":"]))).parse(statement).ok()?;
    let keyword = match word.to_lowercase().as_str() {
        "assume" => Keyword::Assume,
        "parameters" | "parameter" => Keyword::Declare(Declaration::Parameters),
        "variables" | "variable" => Keyword::Declare(Declaration::Variables),
        "order" => Keyword::Declare(Declaration::Order),
        "modulus" => Keyword::Declare(Declaration::Modulus),
        _ => return None,
    };
    let operators = if matches!(keyword, Keyword::Assume) { "*/^=!≠·×" } else { "*/^=!≠·×+-−" };
    (!rest.trim_start().starts_with(|c| operators.contains(c))).then_some((keyword, word, rest))
}

type Block<'a> = (Ordering, Vec<&'a str>);

#[derive(Default)]
struct Declarations<'a> {
    parameters: Vec<&'a str>,
    variables: Vec<&'a str>,
    /// The keyword and the blocks. A plain order is one block that names nothing.
    order: Option<(&'a str, Vec<Block<'a>>)>,
    modulus: Option<Modulus>,
}

impl<'a> Declarations<'a> {
    fn add(&mut self, kind: Declaration, word: &'a str, text: &'a str) -> Result<(), Fault<'a>> {
        let (rest, expected) = match kind {
            Declaration::Parameters => (names(text, &mut self.parameters), "a name"),
            Declaration::Variables => (names(text, &mut self.variables), "a name"),
            Declaration::Order if self.order.is_none() => {
                let (rest, blocks) = blocks(text)?;
                self.order = Some((word, blocks));
                (rest, "the end of the line")
            }
            Declaration::Modulus if self.modulus.is_none() => {
                let (rest, number) = digits(text).map_err(|_| Fault::expected("a prime", text))?;
                self.modulus = Some(number.parse().map_err(|bad| Fault::new(number, Problem::Modulus(bad)))?);
                (rest, "the end of the line")
            }
            _ => return Err(Fault::new(word, Problem::RepeatedLine(word.to_lowercase()))),
        };
        if rest.trim().is_empty() { Ok(()) } else { Err(Fault::expected(expected, rest)) }
    }

    /// The system without its polynomials. `first_claim` is where a missing declaration is reported.
    fn finish(self, first_claim: &'a str) -> Result<System, Fault<'a>> {
        if self.variables.is_empty() {
            return Err(Fault::new(first_claim, Problem::NoVariables));
        }
        let declared = [&self.parameters[..], &self.variables[..]].concat();
        if let Some(extra) = declared.get(MOST_NAMES) {
            return Err(Fault::new(extra, Problem::TooManyNames(MOST_NAMES)));
        }
        reject_repeats(&declared)?;
        let blocks = match self.order {
            None => vec![(Ordering::Lex, self.variables)],
            Some((_, blocks)) if blocks[0].1.is_empty() => vec![(blocks[0].0, self.variables)],
            Some((word, blocks)) => check_blocks(word, blocks, &self.variables)?,
        };
        let in_order = blocks.iter().flat_map(|(_, block)| block).chain(&self.parameters);
        let names: Vec<String> = in_order.rev().map(|name| name.to_string()).collect();
        let mut descending = (0..names.len() as u32).rev().map(Var);
        let number = |(ordering, block): &Block| (*ordering, descending.by_ref().take(block.len()).collect());
        let blocks: Vec<(Ordering, Vec<Var>)> = blocks.iter().map(number).collect();
        Ok(System {
            names,
            parameters: descending.collect(),
            variables: blocks.iter().flat_map(|(_, block)| block).copied().collect(),
            blocks,
            modulus: self.modulus,
            zero: Vec::new(),
            nonzero: Vec::new(),
            polynomials: Vec::new(),
            inequations: Vec::new(),
        })
    }
}

/// Appends names, parted by commas, `>` or spaces, and gives the text after them.
fn names<'a>(text: &'a str, list: &mut Vec<&'a str>) -> &'a str {
    let (rest, found) = many0((name, opt(symbol(&[",", ">"])))).parse(text).unwrap_or((text, Vec::new()));
    list.extend(found.into_iter().map(|(name, _)| name));
    rest
}

/// `grevlex`, or `lex(x, y), grevlex(z, w)`.
fn blocks(mut text: &str) -> Result<(&str, Vec<Block<'_>>), Fault<'_>> {
    let mut blocks = Vec::new();
    loop {
        let (rest, word) = name(text).map_err(|_| Fault::expected("`lex`, `grlex` or `grevlex`", text))?;
        let ordering = word.parse().map_err(|_| Fault::new(word, Problem::UnknownOrder(word.to_string())))?;
        let mut block = Vec::new();
        let rest = match symbol(&["("])(rest) {
            Ok((inside, _)) => names(inside, &mut block),
            Err(_) if blocks.is_empty() => return Ok((rest, vec![(ordering, block)])),
            Err(_) => return Err(Fault::expected("`(` and the variables of the block", rest)),
        };
        if block.is_empty() {
            return Err(Fault::expected("a variable", rest));
        }
        blocks.push((ordering, block));
        let mut close = (symbol(&[")"]), opt(symbol(&[",", ">"])));
        (text, _) = close.parse(rest).map_err(|_| Fault::expected("`)`", rest))?;
        if text.trim().is_empty() {
            return Ok((text, blocks));
        }
    }
}

/// Each variable must be in just one block.
fn check_blocks<'a>(
    word: &'a str,
    blocks: Vec<Block<'a>>,
    variables: &[&'a str],
) -> Result<Vec<Block<'a>>, Fault<'a>> {
    let listed: Vec<&str> = blocks.iter().flat_map(|(_, block)| block).copied().collect();
    reject_repeats(&listed)?;
    if let Some(stranger) = listed.iter().find(|name| !variables.contains(name)) {
        return Err(Fault::new(stranger, Problem::NotAVariable(stranger.to_string())));
    }
    match variables.iter().find(|name| !listed.contains(name)) {
        Some(missing) => Err(Fault::new(word, Problem::OutsideBlocks(missing.to_string()))),
        None => Ok(blocks),
    }
}

fn reject_repeats<'a>(names: &[&'a str]) -> Result<(), Fault<'a>> {
    let mut seen = BTreeMap::new();
    for &name in names {
        if let Some(other) = seen.insert(name, name) {
            let later = std::cmp::max_by_key(name, other, |name| name.as_ptr());
            return Err(Fault::new(later, Problem::RepeatedName(name.to_string())));
        }
    }
    Ok(())
}
