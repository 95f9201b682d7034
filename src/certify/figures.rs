//! The prover's figures as a certificate records them.

use crate::algebra::statement::{Statement, Step};
use crate::budget::Stop;
use crate::certificate::{PRECISIONS, Rejection, Setting, Walk, format, inspect};
use crate::figure::Figure;

/// The denominator with which the value of a bound parameter is written.
const FINENESS: f64 = (1u64 << 36) as f64;

pub struct Witnesses<'a> {
    /// Each with the prover's own statement, whose variables its figures go by.
    pub plain: (&'a Statement, &'a Setting<'a>),
    pub proof: Option<(&'a Statement, &'a Walk<'a>)>,
    /// Why the checker refused the last figure.
    pub objection: Option<Rejection>,
}

impl Witnesses<'_> {
    /// A figure that the certificate cannot do without.
    pub fn needed(
        &mut self,
        found: Option<format::Figure>,
        otherwise: &'static str,
    ) -> Result<format::Figure, Rejection> {
        found.ok_or_else(|| self.objection.take().unwrap_or(Rejection::Verdict(otherwise)))
    }

    /// The first of the figures in which the checker finds that the claims `hold`, or that one is false.
    pub fn in_plain_frame<'f>(
        &mut self,
        figures: impl IntoIterator<Item = &'f Figure>,
        hold: bool,
    ) -> Result<Option<format::Figure>, Stop> {
        let candidates = figures.into_iter().filter(|figure| figure.is_certain());
        self.first_accepted(candidates.filter_map(|figure| recorded(figure, self.plain.0)).collect(), hold)
    }

    /// The same for figures of the proof's frame, each tried in every case.
    pub fn in_a_case<'f>(
        &mut self,
        figures: impl IntoIterator<Item = &'f Figure>,
        hold: bool,
    ) -> Result<Option<format::Figure>, Stop> {
        let Some((statement, walk)) = self.proof else { return Ok(None) };
        let candidates = figures.into_iter().filter_map(|figure| recorded(figure, statement));
        let placed = candidates.flat_map(|figure| {
            walk.cases(hold).map(move |id| format::Figure { case: Some(id), ..figure.clone() })
        });
        self.first_accepted(placed.collect(), hold)
    }

    fn first_accepted(
        &mut self,
        candidates: Vec<format::Figure>,
        hold: bool,
    ) -> Result<Option<format::Figure>, Stop> {
        for bits in PRECISIONS {
            for candidate in &candidates {
                let figure = format::Figure { bits, ..candidate.clone() };
                match inspect(&figure, Some(self.plain.1), self.proof.map(|(_, walk)| walk)) {
                    Ok(sight) if hold && sight.proved.len() == self.plain.0.claims.len() => {
                        return Ok(Some(figure));
                    }
                    Ok(sight) if !hold && !sight.refuted.is_empty() => return Ok(Some(figure)),
                    Err(Rejection::Stopped(stop)) => return Err(stop),
                    Err(objection) => self.objection = Some(objection),
                    Ok(_) => {}
                }
            }
        }
        Ok(None)
    }
}

/// `None` if it is plainly a figure of another statement.
fn recorded(figure: &Figure, statement: &Statement) -> Option<format::Figure> {
    let (vars, mut parameters) = (statement.parameters(), figure.sample.parameters.clone());
    if figure.values.len() != statement.variable_count || parameters.len() != vars.len() {
        return None;
    }
    for (var, (above, below)) in vars.iter().zip(&mut parameters).filter(|_| statement.is_real()) {
        let value = figure.values[var.index()].re;
        if (*above as f64 / *below as f64 - value).abs() > 1e-12 * value.abs() {
            (*above, *below) = ((value * FINENESS).round() as i64, FINENESS as i64);
        }
    }
    let is_negative =
        |step: &Step| matches!(step, Step::Root { var, .. } if figure.values[var.index()].re < 0.0);
    let negative = (0..statement.steps.len()).filter(|&index| is_negative(&statement.steps[index])).collect();
    Some(format::Figure { case: None, bits: 0, parameters, negative })
}
