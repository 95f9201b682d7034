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
use crate::algebra::cases::{Case, Component, End, Exploration, Space};
use crate::algebra::statement::{Relation, Step};
use crate::algebra::wu::ReducedChain;
use crate::allowance;
use crate::budget::{Budget, Stop};
use crate::geometry::{Theorem, Verdict};
use crate::poly::Poly;
use crate::prove::decide::decide_translation;
use crate::prove::probe::Probe;
use crate::prove::{Outcome, Request, Undecided, prove};
use crate::translate::{Names, Plan, Predicate, Translation, Vocabulary, translate};

/// How many wordings of one component are put to the proof.
const WORDINGS_TRIED: usize = 6;

/// The further hypotheses under which the claims of a theorem are true.
#[derive(Debug)]
#[non_exhaustive]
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

/// One way in which the claims can be true.
#[derive(Debug)]
#[non_exhaustive]
pub struct Alternative {
    /// In words, or else as equations.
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
    let theorem = &crate::prove::settled(theorem, budget)?.as_shown_with(discovery.stated.leading_claim);
    let setting = Setting::new(theorem, &[], budget)?;
    let given = translate(theorem, &setting.translation.frame, &Plan::default())?;
    let exploration = Exploration::<ReducedChain>::new(Rc::new(Space::new(given.statement.clone())), budget)?;
    let alive = exploration
        .into_iter()
        .flat_map(|found| found.cases)
        .filter(|(_, end)| matches!(end, End::Reached(_)));
    let Some((mut general, _)) = alive.min_by_key(|(case, _)| std::cmp::Reverse(case.component.dimension()))
    else {
        return Ok(());
    };
    discovery.coordinates = setting.coordinates(&mut general, &given, |_| true)?;
    discovery.unsettled = setting.unsettled;
    let (vocabulary, names) = (Vocabulary::over(setting.free_points()), Names::of(&given.statement));
    let mut probe = Probe::new(&general, &given, &vocabulary)?;
    for case in setting.components() {
        let mut polys = Vec::new();
        for (_, poly) in &case.component.chain {
            if !general.component.value_of(poly)?.is_zero() {
                polys.push(poly.clone());
            }
        }
        let (mut own, mut predicates) = (Probe::new(case, &setting.translation, &vocabulary)?, Vec::new());
        for predicate in vocabulary.equations() {
            if predicates.len() < WORDINGS_TRIED
                && own.satisfies(predicate)?
                && !probe.satisfies(predicate)?
            {
                predicates.push(predicate);
            }
        }
        let count = general.component.dimension().saturating_sub(case.component.dimension());
        let mut found = in_words(theorem, &predicates, count, budget);
        if let ([], [poly], Some(corners), 1) = (&found[..], &polys[..], setting.triangle_of(&polys), count) {
            let wordings = sides::hypotheses(poly, corners, budget)?.unwrap_or_default();
            found.extend(wordings.iter().map(|own| tried(theorem, std::slice::from_ref(own), budget)));
            found.retain(|own| !matches!(own.outcome.verdict, Verdict::Refuted | Verdict::Inconsistent));
        }
        let equations = equations(&general, &polys, &case.component);
        let polynomials: Vec<String> = equations.iter().map(|poly| names.poly(poly).to_string()).collect();
        if found.is_empty() {
            let text =
                polynomials.iter().map(|poly| format!("{poly} = 0")).collect::<Vec<_>>().join(", and ");
            let outcome = decide_translation(theorem, with_equations(given.clone(), &equations), budget)?;
            found.push(Alternative { text, assumptions: Vec::new(), polynomials: Vec::new(), outcome });
        }
        for alternative in found {
            if alternative.text.is_empty() {
                discovery.unsettled += 1;
            } else if discovery.alternatives.iter().all(|known| known.text != alternative.text) {
                discovery.alternatives.push(Alternative { polynomials: polynomials.clone(), ..alternative });
            }
        }
    }
    Ok(())
}

/// Polynomials of a component's chain in the variables of a case's statement, and `cos + 1` for each of the
/// component's infinite slopes.
fn equations(case: &Case<ReducedChain>, polys: &[Poly], component: &Component) -> Vec<Poly> {
    let opposite = case.space.at_infinity(&component.infinite);
    polys.iter().map(|poly| case.space.in_statement(poly, &component.tower)).chain(opposite).collect()
}

fn with_equations(mut translation: Translation, equations: &[Poly]) -> Translation {
    for poly in equations {
        let formula = translation.statement.formulas.polynomial(poly);
        translation.statement.steps.push(Step::Require(Relation::Zero, formula));
        translation.meanings.push(Default::default());
    }
    translation.statement.essential = translation.statement.steps.len();
    translation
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
    let assumptions =
        hypotheses.iter().map(|own| theorem.respelt(&own.source(&theorem.construction))).collect();
    let (narrowed, text) = with_hypotheses(theorem, hypotheses);
    let outcome =
        budget.attempt(allowance::DISCOVERED_HYPOTHESIS, || Ok(prove(&narrowed, Request::default(), budget)));
    let outcome =
        outcome.ok().flatten().unwrap_or_else(|| Outcome::new(Verdict::Unknown, Default::default()));
    Alternative { text, assumptions, polynomials: Vec::new(), outcome }
}
