//! Discovery: the further hypothesis under which a false claim is true, and the curve that a point lies on.
//!
//! With the claims taken as hypotheses, the irreducible components that have real figures are exactly the
//! ways in which the claims can be true. Each is put into words, and then proved to suffice.

mod curve;
mod hypothesis;
mod locus;
mod setting;
mod sides;

pub use curve::{Curve, CurveKind};
pub use locus::{Locus, LocusError, locus};

use std::rc::Rc;

use self::hypothesis::{Hypothesis, with_hypotheses};
use self::setting::Setting;
use super::decide::decide_translation;
use super::standing::Probe;
use super::{Outcome, Request, Undecided, prove};
use crate::algebra::cases::{Case, End, Exploration, Space};
use crate::algebra::statement::{Relation, Step};
use crate::algebra::wu::ReducedChain;
use crate::budget::{Budget, Stop};
use crate::geometry::{Theorem, Verdict};
use crate::poly::Poly;
use crate::translate::{Plan, Predicate, Vocabulary, translate};

/// How many wordings of one component are put to the proof, and the work that each proof may take.
const WORDINGS_TRIED: usize = 6;
const PROOF_WORK: u64 = 200_000_000;

#[derive(Debug)]
pub struct Discovery {
    /// Of the theorem as it stands. Alternatives are sought only if it is refuted.
    pub stated: Outcome,
    /// The free points in the variables of the polynomials: `C = (u1, u2)`.
    pub coordinates: Vec<String>,
    /// The claims hold in a figure that is not degenerate only if one of these does.
    pub alternatives: Vec<Alternative>,
    /// Components on which the claims hold, but that have no known real figure.
    pub unsettled: usize,
    /// Why the search did not end.
    pub undecided: Option<Undecided>,
}

#[derive(Debug)]
pub struct Alternative {
    pub text: String,
    /// The claims to write after `assume`; none if it has no words.
    pub assumptions: Vec<String>,
    /// Irreducible, and all zero.
    pub polynomials: Vec<String>,
    /// Of the theorem with it as a hypothesis.
    pub outcome: Outcome,
}

pub fn discover(theorem: &Theorem, budget: &Budget) -> Discovery {
    let stated = prove(theorem, Request::default(), budget);
    let undecided = stated.undecided.clone();
    let mut discovery =
        Discovery { stated, coordinates: Vec::new(), alternatives: Vec::new(), unsettled: 0, undecided };
    if discovery.stated.verdict == Verdict::Refuted {
        discovery.undecided = search(theorem, &mut discovery, budget).err().map(Undecided::after);
    }
    discovery
}

fn search(theorem: &Theorem, discovery: &mut Discovery, budget: &Budget) -> Result<(), Stop> {
    let setting = Setting::new(theorem, None, budget)?;
    let given = translate(theorem, &setting.translation.frame, &Plan::default())?;
    let exploration = Exploration::<ReducedChain>::new(Rc::new(Space::new(given.statement.clone())), budget)?;
    let alive = exploration
        .into_iter()
        .flat_map(|found| found.cases)
        .filter(|(_, end)| matches!(end, End::Reached(_)));
    let mut general: Vec<Case<ReducedChain>> = alive.map(|(case, _)| case).collect();
    let Some(dimension) = general.iter().map(|case| case.component.dimension()).max() else { return Ok(()) };
    general.retain(|case| case.component.dimension() == dimension);
    discovery.coordinates = setting.coordinates(&mut general[0].clone(), &given, |_| true)?;
    discovery.unsettled = setting.unsettled;
    let vocabulary = Vocabulary::over(theorem, setting.free_points());
    let probes = general.iter().map(|case| Probe::new(case, &given, &vocabulary));
    let mut probes: Vec<_> = probes.collect::<Result<_, _>>()?;
    for case in setting.components() {
        let mut polys = Vec::new();
        for (_, poly) in &case.component.chain {
            if !general[0].component.value_of(poly)?.is_zero() {
                polys.push(poly.clone());
            }
        }
        let (mut own, mut predicates) = (Probe::new(case, &setting.translation, &vocabulary)?, Vec::new());
        for predicate in vocabulary.equations() {
            if predicates.len() < WORDINGS_TRIED
                && own.satisfies(predicate)?
                && !probes[0].satisfies(predicate)?
            {
                predicates.push(predicate);
            }
        }
        let equations = dimension.saturating_sub(case.component.dimension());
        let mut found = in_words(theorem, &predicates, equations, budget);
        if let ([], [poly], Some(corners)) = (&found[..], &polys[..], setting.triangle_of(&polys)) {
            let wordings = sides::hypotheses(poly, corners, budget)?.unwrap_or_default();
            found.extend(wordings.iter().map(|own| tried(theorem, std::slice::from_ref(own), budget)));
            found.retain(|own| !matches!(own.outcome.verdict, Verdict::Refuted | Verdict::Inconsistent));
        }
        let polys: Vec<Poly> = polys.iter().map(|poly| case.space.in_statement(poly, &case.tower)).collect();
        let polynomials: Vec<String> = polys.iter().map(|poly| setting.names.poly(poly)).collect();
        if found.is_empty() {
            let own =
                case.component.chain.iter().map(|(_, poly)| general[0].space.in_statement(poly, &case.tower));
            let mut narrowed = given.clone();
            for poly in own {
                let formula = narrowed.statement.formulas.polynomial(&poly);
                narrowed.statement.steps.push(Step::Require(Relation::Zero, formula));
                narrowed.meanings.push(Default::default());
            }
            narrowed.statement.essential = narrowed.statement.steps.len();
            let text =
                polynomials.iter().map(|poly| format!("{poly} = 0")).collect::<Vec<_>>().join(", and ");
            let outcome = decide_translation(theorem, narrowed, budget)?;
            found.extend((!text.is_empty()).then_some(Alternative {
                text,
                assumptions: Vec::new(),
                polynomials: Vec::new(),
                outcome,
            }));
        }
        for alternative in found {
            budget.spend(1)?;
            if discovery.alternatives.iter().all(|known| known.text != alternative.text) {
                discovery.alternatives.push(Alternative { polynomials: polynomials.clone(), ..alternative });
            }
        }
    }
    Ok(())
}

/// The first choice of so many predicates that suffices, or else the first that does in some cases.
fn in_words(theorem: &Theorem, predicates: &[Predicate], count: usize, budget: &Budget) -> Vec<Alternative> {
    let choices =
        (0..1u32 << predicates.len()).filter(|choice| choice.count_ones() as usize == count && count > 0);
    let mut partial = Vec::new();
    for choice in choices.take(WORDINGS_TRIED) {
        let chosen = predicates.iter().enumerate().filter(|(place, _)| choice >> place & 1 == 1);
        let hypotheses: Vec<_> =
            chosen.filter_map(|(_, &predicate)| Hypothesis::of(predicate, theorem)).collect();
        let alternative = tried(theorem, &hypotheses, budget);
        match alternative.outcome.verdict {
            Verdict::Proved => return vec![alternative],
            Verdict::Partial if partial.is_empty() => partial.push(alternative),
            _ => {}
        }
    }
    partial
}

fn tried(theorem: &Theorem, hypotheses: &[Hypothesis], budget: &Budget) -> Alternative {
    let assumptions = hypotheses.iter().map(|own| own.source(&theorem.construction)).collect();
    let (narrowed, text) = with_hypotheses(theorem, hypotheses);
    let outcome = budget.attempt(PROOF_WORK, || Ok(prove(&narrowed, Request::default(), budget)));
    let outcome =
        outcome.ok().flatten().unwrap_or_else(|| Outcome::new(Verdict::Unknown, Default::default()));
    Alternative { text, assumptions, polynomials: Vec::new(), outcome }
}
