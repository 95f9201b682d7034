//! What a page says of the verdict: its claims, cases, conditions and counterexample.

use super::block::{Block, Cell};
use super::text::{Names, Text};
use crate::geometry::{Theorem, Verdict};
use crate::notation::{Joint, Math, Unary};
use crate::prove::{Case, ConditionKind, Example, Need, Nondegeneracy, Outcome, Status};
use crate::report::evidence::{OPEN_CASE, as_drawn, assume_line, free_curves, polynomial, sentence};
use crate::report::sides;

pub fn finding(outcome: &Outcome) -> &'static str {
    let is_algebraic = |condition: &Nondegeneracy| condition.kind == ConditionKind::Algebraic;
    match outcome.verdict {
        Verdict::Proved if outcome.conditions.is_empty() => "True in every figure that meets the hypotheses.",
        Verdict::Proved if outcome.conditions.iter().any(is_algebraic) => {
            "True in every figure that meets the hypotheses and the conditions below, which leave out special \
             positions that were not examined."
        }
        Verdict::Proved => "True in every figure that meets the hypotheses and the conditions below.",
        Verdict::Partial => "Proved in some of the cases that the hypotheses allow, but not in all.",
        Verdict::Refuted => "False: the counterexample meets the hypotheses, and not the conclusion.",
        Verdict::Inconsistent => "No figure meets the hypotheses.",
        Verdict::Unknown => "Neither proved nor refuted.",
    }
}

pub fn evidence(theorem: &Theorem, outcome: &Outcome, names: &Names) -> Vec<Block> {
    let mut blocks = Vec::from_iter(as_drawn(outcome).map(|text| Block::Paragraph(Text::plain(text))));
    if let Some(impossible) = &outcome.impossible {
        let line = format!("Line {}, “{}”, cannot be met.", impossible.line, impossible.statement);
        blocks.extend([Text::plain(line), names.mark(&sentence(&impossible.reason))].map(Block::Paragraph));
    }
    if let Some(undecided) = &outcome.undecided {
        blocks.extend(
            [&undecided.reason, &undecided.advice].map(|text| Block::Paragraph(Text::plain(sentence(text)))),
        );
    }
    blocks.extend(claims(outcome, names));
    blocks.extend(cases(outcome, names));
    blocks.extend(conditions(outcome, names));
    if let Some(example) = &outcome.counterexample {
        blocks.extend(table("Counterexample", &["Object", "Value"], coordinates(theorem, example, names)));
        let sides = sides::of(theorem, outcome, example).into_iter();
        blocks.extend(sides.map(|sides| Block::Paragraph(names.mark(&format!("Here {}.", sides.text)))));
    }
    if !outcome.notes.is_empty() {
        blocks.extend([
            Block::Heading("Notes".to_owned()),
            Block::List(outcome.notes.iter().map(|note| names.mark(note)).collect()),
        ]);
    }
    blocks
}

/// The conditions as polynomials, for the part of a proof that follows its coordinates.
pub fn polynomials(outcome: &Outcome, names: &Names) -> Vec<Block> {
    let row = |condition| Some((Math::Nothing, polynomial(condition)?, names.mark(&condition.text)));
    // Claims that were proved apart have coordinates of their own, and these are those of the first.
    let first = outcome.working.first().map_or(&[][..], |section| &section.subject.claims);
    let is_explained = |own: &&Nondegeneracy| {
        first.is_empty()
            || own.only_for.is_empty()
            || first.iter().any(|(place, _)| own.only_for.contains(place))
    };
    let rows: Vec<_> = outcome.conditions.iter().filter(is_explained).filter_map(row).collect();
    if rows.is_empty() {
        Vec::new()
    } else {
        vec![Block::Heading("Conditions".to_owned()), Block::Working(rows)]
    }
}

fn table(title: &str, headings: &[&'static str], rows: Vec<Vec<Cell>>) -> Vec<Block> {
    if rows.is_empty() {
        return Vec::new();
    }
    vec![Block::Heading(title.to_owned()), Block::Table { headings: headings.to_vec(), rows }]
}

fn cell(text: &str, names: &Names) -> Cell {
    Cell::Text(names.mark(text))
}

/// A single claim is in the statement already.
fn claims(outcome: &Outcome, names: &Names) -> Vec<Block> {
    let claims = outcome.claims.iter().enumerate().filter(|_| outcome.claims.len() > 1);
    let rows = claims.map(|(place, claim)| {
        let own = outcome.conditions.iter().filter(|condition| condition.only_for.contains(&place));
        let own: Vec<String> = own.map(|condition| condition.text.clone()).collect();
        let provided = (!own.is_empty()).then(|| cell(&format!("provided that {}", own.join("; ")), names));
        let lines = [cell(&claim.text, names)].into_iter().chain(provided);
        vec![Cell::Lines(lines.collect()), Cell::Badge(claim.verdict.word())]
    });
    table("Claims", &["Claim", "Verdict"], rows.collect())
}

fn cases(outcome: &Outcome, names: &Names) -> Vec<Block> {
    let row = |(place, case): (usize, &Case)| {
        let drawn = if case.is_drawn { " (as drawn)" } else { "" };
        let mut lines = vec![cell(&format!("{}{drawn}", case.text), names)];
        lines.extend(assume_line(case).map(Cell::Code));
        lines.extend((case.status == Status::Open).then(|| Cell::Text(Text::plain(sentence(OPEN_CASE)))));
        let number = Cell::Text(Text::plain((place + 1).to_string()));
        vec![number, Cell::Lines(lines), Cell::Badge(case.status.word())]
    };
    table("Cases", &["Case", "Figures", "Claim"], outcome.cases.iter().enumerate().map(row).collect())
}

fn conditions(outcome: &Outcome, names: &Names) -> Vec<Block> {
    let tells_need = outcome.conditions.iter().any(|condition| condition.need.is_some());
    let is_common = |condition: &&Nondegeneracy| condition.only_for.is_empty() || outcome.claims.len() == 1;
    let rows = outcome.conditions.iter().filter(is_common).map(|condition| {
        let need = condition.need.map_or("", |need| match need {
            Need::Needed => "the claim can fail",
            Need::NoFigure => "there is no figure",
            Need::ProofOnly => "the claim still holds",
        });
        let text = if condition.is_wordless {
            Cell::Math(condition.formula.clone().against_zero('≠'))
        } else {
            cell(&condition.text, names)
        };
        [text].into_iter().chain(tells_need.then(|| Cell::Text(Text::plain(need)))).collect()
    });
    table("Conditions", &["Provided that", "Without it"][..1 + usize::from(tells_need)], rows.collect())
}

fn coordinates(theorem: &Theorem, example: &Example, names: &Names) -> Vec<Vec<Cell>> {
    let rounded = |value: f64| (value * 1e4).round() / 1e4;
    let decimal =
        |value: f64| Math::Decimal(rounded(value).abs()).under_if(rounded(value) < 0.0, Unary::Minus);
    let about = |exact: Math, near: Math| Math::joined(Joint::Relation('≈'), [exact, near]);
    let points = example.points.iter().map(|point| {
        let value = match point.formulas.clone().map(Math::pair) {
            Some(exact) if !exact.has_letters() => exact,
            exact => about(exact.unwrap_or_default(), Math::pair(point.at.map(decimal))),
        };
        (&point.name, value)
    });
    let numbers = example.numbers.iter().map(|&(ref name, value)| {
        (name, if rounded(value) == value { decimal(value) } else { about(Math::Nothing, decimal(value)) })
    });
    let curves = free_curves(theorem, example).into_iter().map(|(name, value)| (name, Cell::Code(value)));
    let values = points.chain(numbers).map(|(name, value)| (name.as_str(), Cell::Math(value)));
    values.chain(curves).map(|(name, value)| vec![cell(name, names), value]).collect()
}
