//! Which cases count, and the verdict that follows.
//!
//! A case with a real figure counts, whatever its dimension, unless a listed condition excludes it.

use std::rc::Rc;

use super::Status;
use super::analysis::Analysis;
use super::degeneracy::{Degeneracies, Degeneracy};
use crate::algebra::cases::Reducer;
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::budget::Stop;
use crate::geometry::{Theorem, Verdict};
use crate::sort::Sort;
use crate::translate::Translation;

pub struct CountedCases {
    /// The places of the cases that count.
    pub places: Vec<usize>,
    /// The degeneracies that conditions must rule out, since a claim fails there.
    pub excluded: Vec<Degeneracy>,
    /// The provisos of the claims that are conditions.
    pub provisos: Vec<StepIndex>,
    /// Whether a case was set aside for one claim in which another holds, so that each must be decided alone.
    pub claims_differ: bool,
    /// Pairs of a case that is only a special position within another, and that other.
    enclosed: Vec<(usize, usize)>,
}

impl CountedCases {
    /// `excluded` are the degeneracies whose figures were not explored.
    pub fn of<R: Reducer>(
        analysis: &Analysis<R>,
        excluded: Vec<Degeneracy>,
        theorem: &Theorem,
        translation: &Translation,
    ) -> Result<CountedCases, Stop> {
        let mut counted = CountedCases {
            places: analysis.alive(),
            excluded,
            provisos: Vec::new(),
            claims_differ: false,
            enclosed: Vec::new(),
        };
        let is_divided =
            analysis.exploration.is_constrained && counted.places.iter().any(|&place| analysis.fails(place));
        if is_divided || !counted.excluded.is_empty() {
            counted.set_degenerate_cases_aside(analysis, theorem, translation)?;
        }
        counted.apply_provisos(analysis, translation);
        if is_divided {
            counted.drop_special_positions(analysis)?;
        }
        Ok(counted)
    }

    /// A degenerate case is set aside if a milder one has a real figure. If a claim fails in it, that takes a
    /// condition which all the real cases that stay do meet. If none does, it must have collapsed outright.
    fn set_degenerate_cases_aside<R: Reducer>(
        &mut self,
        analysis: &Analysis<R>,
        theorem: &Theorem,
        translation: &Translation,
    ) -> Result<(), Stop> {
        let mut cases = Vec::new();
        for &place in &self.places {
            cases.push((place, Degeneracies::of(analysis.case(place), theorem, translation)?));
        }
        let has_milder = |(place, own): &&(usize, Degeneracies)| {
            let mut real = cases.iter().filter(|(other, _)| analysis.is_real(*other));
            if analysis.fails(*place) {
                return real.any(|(_, theirs)| theirs.are_milder_than(own));
            }
            // Within one component, points coincide by the choice of a side or a root, and that is no collapse.
            let milder: Vec<_> = real.filter(|(_, theirs)| own.are_a_collapse_of(theirs, theorem)).collect();
            let is_beside =
                |other: usize| Rc::ptr_eq(&analysis.case(other).component, &analysis.case(*place).component);
            !milder.is_empty() && !milder.iter().any(|(other, _)| is_beside(*other))
        };
        let (mut aside, mut kept): (Vec<_>, Vec<_>) = cases.iter().partition(has_milder);
        self.claims_differ =
            aside.iter().any(|(place, _)| analysis.fails(*place) && analysis.holds_some(*place));
        let needs_conditions = kept.iter().any(|(place, _)| analysis.holds_some(*place));
        aside.retain(|(place, _)| needs_conditions && analysis.fails(*place));
        aside.order_by_key(|(_, own)| own.0.len());
        let is_excluded =
            |own: &Degeneracies, excluded: &[Degeneracy]| own.0.iter().any(|own| excluded.contains(own));
        for case @ (_, own) in aside {
            if is_excluded(own, &self.excluded) {
                continue;
            }
            let spares_real_cases = |degeneracy: &&Degeneracy| {
                !kept.iter().any(|(other, theirs)| analysis.is_real(*other) && theirs.0.contains(degeneracy))
            };
            match own.0.iter().find(spares_real_cases) {
                Some(&degeneracy) => self.excluded.push(degeneracy),
                None => kept.push(case),
            }
        }
        kept.retain(|(_, own)| !is_excluded(own, &self.excluded));
        self.places = kept.into_iter().map(|(place, _)| *place).collect();
        Ok(())
    }

    /// A claim's proviso is a condition if the claim holds in a case that meets it.
    fn apply_provisos<R: Reducer>(&mut self, analysis: &Analysis<R>, translation: &Translation) {
        let some_fail = self.places.iter().any(|&place| analysis.fails(place) && analysis.is_real(place));
        for (index, step) in translation.statement.steps.iter().enumerate() {
            let meets_it = |&place: &usize| !analysis.case(place).zeros.contains(&index);
            let bears_it_out =
                |&place: &usize| analysis.holds_some(place) && (analysis.is_real(place) || !some_fail);
            if matches!(step, Step::Require(Relation::Proviso, _))
                && self.places.iter().copied().filter(meets_it).any(|place| bears_it_out(&place))
            {
                self.provisos.push(index);
                self.places.retain(meets_it);
            }
        }
    }

    /// A claim that fails in a case is not half true for holding in some special figures of it.
    fn drop_special_positions<R: Reducer>(&mut self, analysis: &Analysis<R>) -> Result<(), Stop> {
        let real = || self.places.iter().copied().filter(|&place| analysis.is_real(place));
        for special in real().filter(|&place| analysis.holds_some(place)) {
            for larger in real().filter(|&place| analysis.fails(place)) {
                if analysis.case(special).component.may_lie_in(&analysis.case(larger).component)? {
                    self.enclosed.push((special, larger));
                }
            }
        }
        let adds_nothing = |place: usize| {
            self.enclosed.iter().any(|&(special, _)| special == place) && !analysis.fails(place)
        };
        self.places = self.places.iter().copied().filter(|&place| !adds_nothing(place)).collect();
        Ok(())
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
        let is = |place: usize, status: Status| CountedCases::status(analysis, place, claim) == Some(status);
        let is_special = |place: usize| {
            self.enclosed.iter().any(|&(special, larger)| special == place && is(larger, Status::Fails))
        };
        let holds = self.places.iter().any(|&place| is(place, Status::Holds) && !is_special(place));
        let [fails, is_open] =
            [Status::Fails, Status::Open].map(|status| self.places.iter().any(|&place| is(place, status)));
        match (holds, fails, is_open) {
            (true, false, false) => Verdict::Proved,
            (false, false, false) if has_figure && !self.places.is_empty() => Verdict::Proved,
            (true, ..) => Verdict::Partial,
            (false, true, _) => Verdict::Refuted,
            // Degenerate figures that were not explored may be the only ones.
            _ if analysis.is_inconsistent() && self.excluded.is_empty() => Verdict::Inconsistent,
            _ => Verdict::Unknown,
        }
    }
}
