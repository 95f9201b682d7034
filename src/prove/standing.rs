//! Which cases count, which are set aside as degenerate, and the verdict that follows.
//!
//! Only a component of equations is ever set aside: if it has a smaller dimension than one with real figures,
//! or if more of its points coincide, or more free ones are collinear, than on such a one.

use std::rc::Rc;

use super::analysis::Analysis;
use super::probe::{Probe, is_no_worse};
use super::{Nondegeneracy, Status};
use crate::algebra::cases::Reducer;
use crate::algebra::statement::{Relation, Step};
use crate::budget::Stop;
use crate::geometry::{Theorem, Verdict};
use crate::translate::{Names, Predicate, Translation, Vocabulary};

pub struct Standing {
    /// The places of the cases that count.
    pub kept: Vec<usize>,
    /// The conditions that exclude the failing ones among the others.
    pub conditions: Vec<Nondegeneracy>,
    /// The equations that those with words deny.
    pub excluded: Vec<Predicate>,
}

impl Standing {
    pub fn of<R: Reducer>(
        analysis: &Analysis<R>,
        theorem: &Theorem,
        translation: &Translation,
        names: &Names,
    ) -> Result<Standing, Stop> {
        let alive = analysis.alive();
        let mut standing = Standing { kept: alive.clone(), conditions: Vec::new(), excluded: Vec::new() };
        if !analysis.exploration.is_constrained || !alive.iter().any(|&place| analysis.fails(place)) {
            return Ok(standing);
        }
        let vocabulary = Vocabulary::of(theorem);
        let degeneracies = vocabulary.degeneracies();
        let probes = alive.iter().map(|&place| Probe::new(analysis.case(place), translation, &vocabulary));
        let mut probes: Vec<Probe<R>> = probes.collect::<Result<_, _>>()?;
        let signatures = probes.iter_mut().map(|probe| probe.signature(&degeneracies));
        let mut signatures: Vec<Vec<bool>> = signatures.collect::<Result<_, _>>()?;
        // A component is degenerate only in what all its real cases share: a choice of sign is never set aside.
        let of_cases = signatures.clone();
        for (own, signature) in signatures.iter_mut().enumerate() {
            let is_sibling = |other: &usize| {
                Rc::ptr_eq(&probes[own].case.component, &probes[*other].case.component)
                    && analysis.is_real(alive[*other])
            };
            for other in (0..alive.len()).filter(is_sibling) {
                signature.iter_mut().zip(&of_cases[other]).for_each(|(ours, theirs)| *ours &= theirs);
            }
        }
        let real: Vec<usize> = (0..alive.len()).filter(|&own| analysis.is_real(alive[own])).collect();
        let dimension = |own: usize| analysis.case(alive[own]).component.dimension();
        let merged = |own: usize| {
            let met = degeneracies.iter().zip(&signatures[own]).filter(|(_, is_met)| **is_met);
            met.map(|(predicate, _)| *predicate)
                .filter(|&predicate| vocabulary.merges_free_points(predicate))
                .collect::<Vec<_>>()
        };
        let merged: Vec<Vec<Predicate>> = (0..alive.len()).map(merged).collect();
        // Free points that coincide are the worst degeneracy. Otherwise, a larger component counts against
        // another only if it is not degenerate in some way of its own.
        let outranks = |other: usize, own: usize| {
            let merges_fewer = merged[other].len() < merged[own].len()
                && merged[other].iter().all(|pair| merged[own].contains(pair));
            merges_fewer
                || is_no_worse(&signatures[other], &signatures[own])
                    && (signatures[other] != signatures[own] || dimension(other) > dimension(own))
        };
        let (aside, kept): (Vec<usize>, Vec<usize>) =
            (0..alive.len()).partition(|&own| real.iter().any(|&other| outranks(other, own)));
        standing.kept = kept.iter().map(|&own| alive[own]).collect();
        let holds_some = |&own: &usize| {
            analysis.is_real(alive[own])
                && analysis.claims(alive[own]).is_some_and(|claims| claims.contains(&true))
        };
        let holding: Vec<usize> = kept.into_iter().filter(holds_some).collect();
        let mut aside: Vec<usize> =
            aside.into_iter().filter(|&own| analysis.fails(alive[own]) && !holding.is_empty()).collect();
        aside.sort_by_key(|&own| std::cmp::Reverse(dimension(own)));
        let (mut chosen, mut equations) = (Vec::new(), None);
        for own in aside {
            let is_listed = |step: &usize| {
                matches!(translation.statement.steps[*step], Step::Require(Relation::Proviso, _))
                    && holding.iter().all(|&other| !probes[other].case.zeros.contains(step))
            };
            if probes[own].case.zeros.iter().any(is_listed) {
                continue;
            }
            let candidates =
                chosen.iter().chain(equations.get_or_insert_with(|| vocabulary.equations()).iter()).copied();
            match separating(&mut probes, own, &holding, candidates)? {
                Some(predicate) if chosen.contains(&predicate) => {}
                Some(predicate) => {
                    chosen.push(predicate);
                    let (formulas, values) = Predicate::formulas(translation, &[(predicate, true)]);
                    let polynomial = names.zeros_of(values[0], &formulas, probes[own].case.tower.budget)?;
                    standing.conditions.push(Nondegeneracy {
                        text: predicate.words(&theorem.construction, false),
                        ..Nondegeneracy::of_polynomial(polynomial)
                    });
                }
                None => match separating_polynomial(&probes, own, &holding, names)? {
                    Some(polynomial) => standing.conditions.push(Nondegeneracy::of_polynomial(polynomial)),
                    None => standing.kept.push(alive[own]),
                },
            }
        }
        Ok(Standing { excluded: chosen, ..standing })
    }

    /// The status of a case for one claim, or for all; `None` if it holds but no figure of it was found.
    pub fn status<R: Reducer>(analysis: &Analysis<R>, place: usize, claim: Option<usize>) -> Option<Status> {
        let claims = analysis.claims(place)?;
        match (claim.map_or(!claims.contains(&false), |claim| claims[claim]), analysis.is_real(place)) {
            (true, true) => Some(Status::Holds),
            (true, false) => None,
            (false, true) => Some(Status::Fails),
            (false, false) => Some(Status::Open),
        }
    }

    /// `has_figure` says that a figure of the hypotheses is known outside the analysis.
    pub fn verdict<R: Reducer>(
        &self,
        analysis: &Analysis<R>,
        claim: Option<usize>,
        has_figure: bool,
    ) -> Verdict {
        let has = |status: Status| {
            self.kept.iter().any(|&place| Standing::status(analysis, place, claim) == Some(status))
        };
        match (has(Status::Holds), has(Status::Fails), has(Status::Open)) {
            (true, false, false) => Verdict::Proved,
            (false, false, false) if has_figure && !self.kept.is_empty() => Verdict::Proved,
            (true, ..) => Verdict::Partial,
            (false, true, _) => Verdict::Refuted,
            _ if analysis.is_inconsistent() => Verdict::Inconsistent,
            _ => Verdict::Unknown,
        }
    }
}

impl Nondegeneracy {
    pub(super) fn of_polynomial(polynomial: String) -> Self {
        Nondegeneracy {
            text: format!("{polynomial} ≠ 0"),
            polynomial,
            need: None,
            kind: super::ConditionKind::Algebraic,
            claim: None,
            relation: super::Comparison::NonZero,
            only_for: Vec::new(),
        }
    }
}

/// The first equation that is true throughout a case, and false in general in every holding one.
fn separating<R: Reducer>(
    probes: &mut [Probe<R>],
    own: usize,
    holding: &[usize],
    candidates: impl Iterator<Item = Predicate>,
) -> Result<Option<Predicate>, Stop> {
    'candidates: for predicate in candidates {
        if probes[own].satisfies(predicate)? {
            for &other in holding {
                if probes[other].satisfies(predicate)? {
                    continue 'candidates;
                }
            }
            return Ok(Some(predicate));
        }
    }
    Ok(None)
}

fn separating_polynomial<R: Reducer>(
    probes: &[Probe<R>],
    own: usize,
    holding: &[usize],
    names: &Names,
) -> Result<Option<String>, Stop> {
    let (space, component) = (&probes[own].case.space, &probes[own].case.component);
    let is_finite =
        |slope| holding.iter().any(|&other| !probes[other].case.component.infinite.contains(slope));
    for step in &space.statement.steps {
        if let Step::Turn { slope, cos, .. } = *step
            && component
                .infinite
                .iter()
                .any(|infinite| *infinite == space.place(slope) && is_finite(infinite))
        {
            return Ok(Some(format!("{} + 1", names.var(cos))));
        }
    }
    let mut chain: Vec<_> = component.chain.iter().map(|(_, poly)| poly).collect();
    chain.sort_by_key(|poly| poly.len());
    for poly in chain {
        for &other in
            holding.iter().filter(|&&other| probes[other].case.component.infinite == component.infinite)
        {
            if !probes[other].case.component.value_of(poly)?.is_zero() {
                return Ok(Some(names.poly(&space.in_statement(poly, &component.tower))));
            }
        }
    }
    Ok(None)
}
