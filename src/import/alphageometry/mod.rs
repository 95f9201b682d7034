//! The problem files of AlphaGeometry and Newclid: a line with a name, then a line
//! `clause; clause | auxiliary clauses ? goal; goal`.

mod claims;
mod clause;
mod constructions;
mod numbers;
mod predicates;
mod scope;

use clause::{Clause, construction_named};
use scope::{Call, Scope};

use super::Draft;
use super::script::Script;
use super::source::{Error, Fault, Piece};

/// Whether one of the first two lines that say anything is a problem.
pub fn is_recognized(file: Piece) -> bool {
    meaningful_lines(file).take(2).any(is_problem)
}

pub fn construction_names() -> impl Iterator<Item = &'static str> {
    constructions::ALL.iter().map(|construction| construction.name)
}

pub fn lower(file: Piece, default_name: &str) -> Vec<Result<Draft, Error>> {
    let mut drafts = Vec::new();
    let mut lines = meaningful_lines(file).peekable();
    while let Some(first) = lines.next() {
        drafts.push(if is_problem(first) {
            let is_alone = drafts.is_empty() && lines.peek().is_none();
            let name = if is_alone {
                default_name.to_owned()
            } else {
                format!("{default_name}_{}", drafts.len() + 1)
            };
            problem(first).map(|script| Draft { name, start: first.span(), script })
        } else if let Some(body) = lines.next_if(|next| next.text.contains(['=', '?']) || is_problem(*next)) {
            problem(body).map(|script| Draft { name: first.text.to_owned(), start: first.span(), script })
        } else {
            Err(first.fault(Fault::NameAlone))
        });
    }
    drafts
}

fn meaningful_lines(file: Piece<'_>) -> impl Iterator<Item = Piece<'_>> {
    file.lines().filter(|line| !line.text.starts_with('#'))
}

/// A name may hold `=` and `?` as well, as an address does.
fn is_problem(line: Piece) -> bool {
    let (statement, _) = line.cut(&['#']);
    let Some(right) = statement.cut(&['=', ':']).1 else { return false };
    let starts_with_construction =
        right.cut(&[';', '?']).0.words().next().and_then(construction_named).is_some();
    statement.text.contains('=')
        && !statement.text.contains('(')
        && (starts_with_construction || right.text.contains(" ? "))
}

fn problem(line: Piece) -> Result<Script, Error> {
    let (givens, goals) = line.cut(&['#']).0.cut(&['?']);
    let goals: Vec<_> = goals.into_iter().flat_map(|goals| goals.cut(&['|']).0.split(';')).collect();
    let (needed, auxiliary) = givens.cut(&['|']);
    match statements(needed, &goals) {
        // The auxiliary points serve a synthetic proof, and matter only if a goal names them.
        Err(Error { fault: Fault::Undefined(_), .. }) if auxiliary.is_some() => statements(givens, &goals),
        lowered => lowered,
    }
}

fn statements(givens: Piece, goals: &[Piece]) -> Result<Script, Error> {
    let clauses: Vec<_> = givens.split('|').flat_map(|part| part.split(';')).map(Clause::parse).collect();
    let points: Vec<_> =
        clauses.iter().flat_map(|clause| &clause.points).map(|(point, _)| point.text).collect();
    let mut scope = Scope::new(&points);
    clauses.iter().try_for_each(|clause| clause.lower(&mut scope))?;
    for &goal in goals {
        for claim in claims::goal(&scope, &Call::parse(goal))?.lines() {
            scope.script.push(&format!("prove {claim}"), &goal.span());
        }
    }
    Ok(scope.script)
}
