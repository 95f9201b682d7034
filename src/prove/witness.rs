//! The figure that shows the hypotheses and conditions of a verdict to be met.
//!
//! The algebraic conditions are chosen with it: each is a polynomial that vanishes on figures that were not
//! examined, and not in the witness.

use super::analysis::Unexamined;
use super::conditions::{Ground, Listed};
use super::counted::CountedCases;
use super::examiner::{Examiner, Figures};
use super::examples::{appeal, example, sharper_snapshot};
use super::findings::Findings;
use super::survey::Survey;
use super::{Example, Status};
use crate::algebra::cases::{Component, Reducer};
use crate::budget::{Budget, Stop};
use crate::figure::{Figure, Snapshot};
use crate::geometry::{Condition, Theorem, Verdict};
use crate::poly::Poly;
use crate::sort::Sort;
use crate::translate::Translation;

/// How many figures of a case are considered, and how many of all are put to the test.
const FIGURES_OF_A_CASE: usize = 4;
const CANDIDATES: usize = 12;

struct PossibleWitness<'a> {
    figure: &'a Figure,
    /// `None` for a figure of the plain frame.
    component: Option<&'a Component<'a>>,
    snapshot: Snapshot,
}

pub enum Witness {
    /// With the algebraic conditions that it meets.
    Found(Box<Example>, Vec<Listed>),
    /// Every known figure is among those that were not examined.
    Unexamined,
    /// No known figure meets the conditions, though one was said to.
    Missing,
}

pub struct WitnessSearch<'a, 'b, R> {
    pub theorem: &'a Theorem,
    pub survey: &'a Survey,
    pub findings: &'a Findings<'b, R>,
    pub budget: &'a Budget,
}

impl<'a, R: Reducer> WitnessSearch<'a, '_, R> {
    /// A figure of a case in which the given claim holds, or all claims do. A `proved` needs algebraic conditions.
    pub fn run(
        &self,
        listed: &[Listed],
        (claim, verdict): (Option<usize>, Verdict),
    ) -> Result<Witness, Stop> {
        let (survey, findings, mut is_any_accepted) = (self.survey, self.findings, false);
        for candidate in self.candidates(claim, verdict) {
            let (translation, figures) = match candidate.component {
                Some(_) => (&findings.translation, Figures::OfTheProof),
                None => (&survey.plain, Figures::OfThePlainFrame),
            };
            let meets = |listed: &[Listed]| {
                Examiner::new(listed, self.theorem, translation, figures).accepts(
                    candidate.figure,
                    candidate.component,
                    self.budget,
                )
            };
            if !meets(listed)? {
                continue;
            }
            is_any_accepted = true;
            let unexamined = if verdict == Verdict::Proved { &findings.analysis.unexamined[..] } else { &[] };
            if let Some(algebraic) = self.algebraic_conditions(unexamined, &candidate, meets)? {
                let space = &findings.analysis.exploration.space;
                let sharper = candidate
                    .component
                    .map(|own| sharper_snapshot(candidate.figure, space, own, translation));
                let snapshot = sharper.transpose()?.flatten().unwrap_or(candidate.snapshot);
                let shown =
                    Example { figure: Some(candidate.figure.clone()), ..example(self.theorem, snapshot) };
                return Ok(Witness::Found(Box::new(shown), algebraic));
            }
        }
        Ok(if is_any_accepted { Witness::Unexamined } else { Witness::Missing })
    }

    /// Those of the largest cases first, and then the most appealing.
    fn candidates(&self, claim: Option<usize>, verdict: Verdict) -> Vec<PossibleWitness<'a>> {
        let (survey, Findings { translation, plan, analysis, counted, .. }) = (self.survey, self.findings);
        let candidate = |figure: &'a Figure, component, translation: &Translation| PossibleWitness {
            figure,
            component,
            snapshot: Snapshot::of(translation, &figure.values),
        };
        let surveyed =
            survey.figures.iter().filter(|figure| verdict == Verdict::Proved && figure.is_certain());
        let mut found: Vec<_> =
            surveyed.take(FIGURES_OF_A_CASE).map(|figure| candidate(figure, None, &survey.plain)).collect();
        // The figures of a more general theorem need not be figures of this one.
        for &place in counted.places.iter().filter(|_| plan.generalised.is_empty()) {
            if CountedCases::status(analysis, place, claim) == Some(Status::Holds) {
                let (figures, component) = (analysis.figures[place].iter(), &*analysis.case(place).component);
                found.extend(
                    figures
                        .take(FIGURES_OF_A_CASE)
                        .map(|figure| candidate(figure, Some(component), translation)),
                );
            }
        }
        let rank = |own: &PossibleWitness| {
            (
                own.component.map_or(usize::MAX, Component::dimension),
                appeal(self.theorem, &own.snapshot, own.figure),
            )
        };
        let mut ranked: Vec<_> = found.into_iter().map(|own| (rank(&own), own)).collect();
        ranked.order_by(|(a, _), (b, _)| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
        ranked.into_iter().take(CANDIDATES).map(|(_, own)| own).collect()
    }

    /// For each set of figures that was not examined, a condition that excludes it and that the candidate meets.
    fn algebraic_conditions(
        &self,
        unexamined: &[Unexamined],

        candidate: &PossibleWitness,
        meets: impl Fn(&[Listed]) -> Result<bool, Stop>,
    ) -> Result<Option<Vec<Listed>>, Stop> {
        let mut chosen: Vec<Listed> = Vec::new();
        'sets: for set in unexamined {
            let options = self.ways_to_exclude(set, candidate)?;
            if options.iter().any(|option| chosen.iter().any(|known| known.ground == option.ground)) {
                continue;
            }
            for option in options {
                if meets(std::slice::from_ref(&option))? {
                    chosen.push(option);
                    continue 'sets;
                }
            }
            return Ok(None);
        }
        Ok(Some(chosen))
    }

    /// The simplest first.
    fn ways_to_exclude(&self, set: &Unexamined, candidate: &PossibleWitness) -> Result<Vec<Listed>, Stop> {
        let Findings { translation, names, analysis, .. } = self.findings;
        let space = &analysis.exploration.space;
        Ok(match (set, candidate.component) {
            (&Unexamined::Step(step, formula), _) => {
                let meaning = &translation.meanings[step];
                let polynomial = names.zeros_of(formula, &space.statement.formulas, self.budget)?;
                let condition = meaning.condition.as_ref().and_then(Condition::strictly);
                vec![Listed::new(Ground::UnexaminedStep(step, meaning.object), condition, polynomial)]
            }
            (Unexamined::Zeros(..), None) => Vec::new(),
            (Unexamined::Zeros(component, zero), Some(own)) => {
                let equations = component.chain.iter().map(|(_, poly)| poly).chain([zero]);
                let has_value = |poly: &&Poly| !own.infinite.iter().any(|&slope| poly.contains(slope));
                let mut polys: Vec<Poly> = equations
                    .filter(has_value)
                    .map(|poly| space.in_statement(poly, &component.tower))
                    .collect();
                polys.extend(space.at_infinity(&component.infinite));
                polys.order_by_key(Poly::len);
                polys
                    .into_iter()
                    .map(|poly| Listed::new(Ground::UnexaminedZeros(poly.clone()), None, names.poly(&poly)))
                    .collect()
            }
        })
    }
}

/// A generic figure of a theorem that no equation binds. It is in no special position that a condition excludes.
pub fn surveyed(theorem: &Theorem, budget: &Budget) -> Result<Option<Example>, Stop> {
    let survey = Survey::new(theorem, budget)?;
    let figures =
        survey.figures.iter().filter(|figure| figure.is_certain() && !figure.refutes.contains(&true));
    let judged = figures.take(FIGURES_OF_A_CASE).map(|figure| {
        let snapshot = Snapshot::of(&survey.plain, &figure.values);
        (appeal(theorem, &snapshot, figure), snapshot)
    });
    Ok(judged.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, snapshot)| example(theorem, snapshot)))
}

/// What the variables of the bare polynomials among the conditions stand for.
pub fn explain_variables<R>(listed: &[Listed], findings: &Findings<R>, theorem: &Theorem) -> Option<String> {
    let Findings { translation, names, .. } = findings;
    let polys: Vec<&Poly> = listed
        .iter()
        .filter_map(|own| if let Ground::UnexaminedZeros(poly) = &own.ground { Some(poly) } else { None })
        .collect();
    let is_used = |var| polys.iter().any(|poly| poly.contains(var));
    let mut meanings: Vec<String> = Vec::new();
    for (index, step) in translation.statement.steps.iter().enumerate() {
        for var in step.outputs().into_iter().filter(|&var| is_used(var)) {
            meanings.push(format!("{} is {}", names.var(var), translation.explain(index, var, theorem)));
        }
    }
    (!polys.is_empty())
        .then(|| format!("In {}, {}.", translation.frame.describe(theorem), meanings.join("; ")))
}
