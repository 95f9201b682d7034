//! Segments in words, and written out with their equations and bases.

use super::Visit;
use super::coefficients::{Branching, LeadingCoefficient};
use crate::budget::{Budget, Stop};
use crate::geometry::Theorem;
use crate::notation::{Joint, Math};
use crate::prove::{Fate, Segment};
use crate::translate::Names;
use crate::working::Section;
use crate::working::{coordinates, row, section as titled};

/// Later segments are written out without their bases.
const BASES_SHOWN: usize = 12;

impl Visit {
    fn describing<'a>(&self, branching: &'a Branching) -> Vec<&'a LeadingCoefficient> {
        let coefficients = if self.finding.cutting.is_empty() { &self.zero } else { &self.finding.cutting };
        coefficients.iter().map(|coefficient| &branching.coefficients[coefficient.0]).collect()
    }

    fn text(&self, branching: &Branching) -> String {
        self.describing(branching)
            .iter()
            .map(|coefficient| coefficient.violated.as_str())
            .collect::<Vec<_>>()
            .join(", and ")
    }

    /// Whether the other is a special case of this one's words, and has the same fate.
    fn speaks_for(&self, other: &Visit) -> bool {
        let [own, others] = [self, other].map(|visit| &visit.finding.cutting);
        self.fate() == other.fate()
            && self.fate() != Fate::Fails
            && (1..others.len()).contains(&own.len())
            && own.iter().all(|coefficient| others.contains(coefficient))
    }

    fn fate(&self) -> Fate {
        self.finding.fate.unwrap_or(Fate::NoFigure)
    }
}

/// Segments that the same words describe are told as one, with the worst of their fates.
/// Only the `built` points are shown.
pub fn segments(visits: &[&Visit], branching: &Branching, built: &[&str]) -> Vec<Segment> {
    let mut segments: Vec<Segment> = Vec::new();
    for visit in visits.iter().filter(|visit| !visits.iter().any(|larger| larger.speaks_for(visit))) {
        let mut counterexample = visit.finding.counterexample.clone();
        counterexample
            .iter_mut()
            .for_each(|example| example.points.retain(|point| built.contains(&point.name.as_str())));
        let segment = Segment { text: visit.text(branching), fate: visit.fate(), counterexample };
        match segments.iter_mut().find(|known| known.text == segment.text) {
            Some(known) if known.fate < segment.fate => *known = segment,
            Some(_) => {}
            None => segments.push(segment),
        }
    }
    segments
}

pub fn section(
    visits: &[&Visit],
    branching: &Branching,
    built: &[&str],
    theorem: &Theorem,
    budget: &Budget,
) -> Result<Section, Stop> {
    let (translation, formulas) = (&branching.translation, &branching.translation.statement.formulas);
    let names = Names::of(&translation.statement);
    let mut rows = coordinates(theorem, translation, &names, budget)?;
    rows.retain(|row| built.contains(&row.label.as_str()));
    for (number, visit) in visits.iter().enumerate() {
        let zeros = visit
            .describing(branching)
            .into_iter()
            .flat_map(|coefficient| formulas.real_zeros(coefficient.formula));
        let equations = zeros.map(|formula| Ok(names.zeros_of(formula, formulas, budget)?.against_zero('=')));
        let equations = Math::joined(Joint::List, equations.collect::<Result<Vec<_>, Stop>>()?);
        let remark = format!("{}: {}", visit.fate().word(), visit.text(branching));
        rows.push(row(format!("S{}", number + 1), equations, remark));
        if number < BASES_SHOWN {
            let basis: Vec<Math> = visit.finding.basis.iter().map(|poly| names.poly(poly)).collect();
            if !basis.is_empty() {
                rows.push(row("", Math::joined(Joint::List, basis), "its basis"));
            } else if visit.fate() == Fate::NoFigure {
                rows.push(row("", Math::integer(1), "its basis"));
            }
        }
    }
    let introduction = format!(
        "In {}. On each special segment the given polynomials vanish, and the other conditions are met.",
        translation.frame.describe(theorem)
    );
    Ok(titled("Segments", introduction, rows))
}
