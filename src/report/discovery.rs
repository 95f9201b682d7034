//! What `discover` found, as text and as JSON.

use serde_json::{Value, json};

use super::style::{self, Colors, FAINT, STRONG};
use super::text::Page;
use super::{Fault, json as document};
use crate::discover::{Curve, CurveKind, Discovery, Locus};
use crate::geometry::{Theorem, Verdict};
use crate::prove::Outcome;
use crate::resolve::Entry;

#[derive(Debug)]
pub enum Found {
    Condition(Box<Discovery>),
    Locus(Box<Locus>),
}

fn kind(curve: &Curve) -> &'static str {
    match curve.kind {
        CurveKind::Line => "line",
        CurveKind::Circle => "circle",
        CurveKind::Higher => "curve",
        _ => "conic",
    }
}

fn description(curve: &Curve) -> String {
    match (curve.kind, curve.degree) {
        (CurveKind::LinePair, _) => "a pair of lines (a degenerate conic)".to_owned(),
        (CurveKind::Parabola, _) => "a parabola (a conic)".to_owned(),
        (CurveKind::RectangularHyperbola, _) => "a rectangular hyperbola (a conic)".to_owned(),
        (_, 3) => "a cubic (a curve of degree 3)".to_owned(),
        (_, degree @ 4..) => format!("a curve of degree {degree}"),
        _ => format!("a {}", kind(curve)),
    }
}

pub fn text(entry: &Entry, found: &Found, colors: Colors) -> String {
    let (mut page, name) = (Page::new(colors), super::text::heading(entry, colors));
    match found {
        Found::Condition(discovery) => condition(&mut page, &name, &entry.theorem, discovery),
        Found::Locus(locus) => {
            page.line(
                0,
                &format!("{name}: the locus of {}, as {} moves", locus.point, locus.moving.join(" with ")),
            );
            for (place, curve) in locus.curves.iter().enumerate() {
                let start = if place == 0 { format!("{} lies on", locus.point) } else { "or on".to_owned() };
                let words = curve.text.as_ref().map(|text| format!(", where {text}")).unwrap_or_default();
                page.line(2, &format!("{start} {}{words}:", colors.paint(STRONG, description(curve))));
                page.line(4, &format!("{} = 0", curve.polynomial));
                curve
                    .roots
                    .iter()
                    .for_each(|root| page.line(4, &colors.paint(FAINT, format!("with {root}"))));
            }
            unsettled(&mut page, locus.unsettled);
            page.line(2, "Coordinates:");
            locus.coordinates.iter().for_each(|line| page.line(4, line));
            page.line(4, &format!("{} = (x, y)", locus.point));
        }
    }
    page.into_text()
}

fn unsettled(page: &mut Page, count: usize) {
    if count > 0 {
        let count = style::counted(count, "further component");
        page.line(2, &format!("Note: algebra allows {count}, where no real figure was found."));
    }
}

fn condition(page: &mut Page, name: &str, theorem: &Theorem, discovery: &Discovery) {
    let (Discovery { stated, alternatives, .. }, colors) = (discovery, page.colors);
    let summary = match stated.verdict {
        Verdict::Proved => "true as it stands",
        Verdict::Partial => "true in some cases as it stands",
        Verdict::Refuted => "false in general",
        verdict => verdict.word(),
    };
    page.line(0, &format!("{name}: {}", colors.paint(style::of_verdict(stated.verdict), summary)));
    page.claims(stated);
    if stated.verdict != Verdict::Refuted {
        return page.evidence(theorem, stated);
    }
    let is_complete = discovery.undecided.is_none() && discovery.unsettled == 0;
    let all_suffice = alternatives.iter().all(|own| own.outcome.verdict == Verdict::Proved);
    page.line(
        2,
        match (alternatives.is_empty(), is_complete, all_suffice) {
            (true, true, _) => "No further hypothesis makes it true in a figure that is not degenerate.",
            (true, false, _) => "No further hypothesis was found.",
            (false, true, true) => "It is true exactly when:",
            (false, true, false) => "It is true only when:",
            (false, false, _) => "It can be true when:",
        },
    );
    for (place, alternative) in alternatives.iter().enumerate() {
        page.line(
            4,
            &format!("{}{}", if place > 0 { "or " } else { "" }, colors.paint(STRONG, &alternative.text)),
        );
        if !alternative.assumptions.is_empty() {
            alternative
                .polynomials
                .iter()
                .for_each(|poly| page.line(6, &colors.paint(FAINT, format!("{poly} = 0"))));
        }
        let added = match &alternative.assumptions[..] {
            [] => "this hypothesis".to_owned(),
            claims => {
                claims.iter().map(|claim| format!("`assume {claim}`")).collect::<Vec<_>>().join(" and ")
            }
        };
        let outcome = &alternative.outcome;
        page.line(
            6,
            &format!(
                "With {added}: {}",
                colors.paint(style::of_verdict(outcome.verdict), outcome.verdict_in_words())
            ),
        );
        outcome.cases.iter().for_each(|case| page.line(8, &format!("{}: {}", case.status.word(), case.text)));
        outcome.conditions.iter().for_each(|own| page.line(8, &format!("provided that {}", own.text)));
    }
    unsettled(page, discovery.unsettled);
    discovery
        .undecided
        .iter()
        .for_each(|undecided| page.line(2, &format!("The search did not end: {}.", undecided.reason)));
    if !alternatives.is_empty() {
        page.line(2, "Coordinates:");
        discovery.coordinates.iter().for_each(|line| page.line(4, line));
    }
}

pub fn json(results: &[(&str, &Entry, &Found)], errors: &[Fault]) -> String {
    let theorems = results.iter().map(|(file, entry, found)| {
        let mut theorem = match found {
            Found::Condition(discovery) => condition_fields(discovery),
            Found::Locus(locus) => json!({"locus": locus_fields(locus)}),
        };
        (theorem["name"], theorem["file"]) = (json!(entry.name), json!(file));
        theorem
    });
    let errors: Vec<_> = errors.iter().map(document::error).collect();
    document::pretty(&json!({"version": 1, "theorems": theorems.collect::<Vec<_>>(), "errors": errors}))
}

fn cases(outcome: &Outcome) -> Vec<Value> {
    outcome.cases.iter().map(|case| json!({"text": case.text, "status": case.status.word()})).collect()
}

fn condition_fields(discovery: &Discovery) -> Value {
    let alternatives = discovery.alternatives.iter().map(|own| {
        json!({
            "text": own.text,
            "assume": own.assumptions,
            "polynomials": own.polynomials,
            "verdict": own.outcome.verdict.word(),
            "cases": cases(&own.outcome),
            "conditions": own.outcome.conditions.iter().map(|condition| &condition.text).collect::<Vec<_>>(),
        })
    });
    json!({
        "verdict": discovery.stated.verdict.word(),
        "cases": cases(&discovery.stated),
        "alternatives": alternatives.collect::<Vec<_>>(),
        "complete": discovery.undecided.is_none() && discovery.unsettled == 0,
        "coordinates": discovery.coordinates,
    })
}

fn locus_fields(locus: &Locus) -> Value {
    let curves = locus.curves.iter().map(|curve| {
        json!({"kind": kind(curve), "degree": curve.degree, "polynomial": curve.polynomial, "roots": curve.roots, "text": curve.text})
    });
    json!({"point": locus.point, "moving": locus.moving, "complete": locus.unsettled == 0, "coordinates": locus.coordinates, "curves": curves.collect::<Vec<_>>()})
}
