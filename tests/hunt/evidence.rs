//! Holds an outcome against the oracle: its verdicts, conditions, cases and figures.

use wugeo::{Case, ConditionKind, Example, Outcome, Status, Verdict};

use crate::example::figures_of;
use crate::expression::Expression::{self, Call};
use crate::figure::{Figure, Missing};
use crate::generate::Trial;
use crate::script::Script;
use crate::tally::{Fault, Tally, fault};

/// One claim of a printed condition.
struct Condition {
    kind: ConditionKind,
    /// Only an algebraic condition may have none.
    claim: Option<Expression>,
    only_for: Vec<usize>,
}

struct Check<'a> {
    script: &'a Script,
    figures: &'a [Figure],
    conditions: Vec<Condition>,
    tally: &'a mut Tally,
}

pub fn check(trial: &Trial, outcome: &Outcome, tally: &mut Tally) -> Result<(), Fault> {
    if let Some(error) = &outcome.internal_error {
        return fault("an internal error", error);
    }
    let Trial { script, figures } = trial;
    let mut check = Check { script, figures, conditions: conditions(script, outcome)?, tally };
    for place in 0..script.claims.len() {
        match outcome.claims.get(place).map_or(outcome.verdict, |claim| claim.verdict) {
            Verdict::Proved => check.proof(place, &[])?,
            Verdict::Refuted => check.refutation(place)?,
            Verdict::Inconsistent => check.inconsistency(place)?,
            _ => {}
        }
    }
    match (outcome.verdict, &outcome.witness, &outcome.counterexample) {
        (Verdict::Proved | Verdict::Partial, None, _) => return fault("no witness", ""),
        (Verdict::Refuted, _, None) => return fault("no counterexample", ""),
        _ => {}
    }
    outcome.witness.iter().try_for_each(|own| check.example("a wrong witness", own, Status::Holds, &[]))?;
    outcome
        .counterexample
        .iter()
        .try_for_each(|own| check.example("a wrong counterexample", own, Status::Fails, &[]))?;
    outcome.cases.iter().try_for_each(|case| check.case(case))
}

fn read(script: &Script, text: &str) -> Result<Expression, Fault> {
    script.read(text).map_or_else(|| fault("a claim that the hunt cannot read", text), Ok)
}

fn conditions(script: &Script, outcome: &Outcome) -> Result<Vec<Condition>, Fault> {
    let mut conditions = Vec::new();
    for printed in &outcome.conditions {
        let claims = match (&printed.claim, printed.kind) {
            (Some(text), _) => read(script, text)?.members().into_iter().map(Some).collect(),
            (None, ConditionKind::Algebraic) => vec![None],
            (None, _) => return fault("a condition without a claim", &printed.text),
        };
        if printed.kind == ConditionKind::Degenerate
            && !claims.iter().flatten().all(|own| is_degeneracy(script, own))
        {
            return fault("a `degenerate` condition that is not of free points", &printed.text);
        }
        let condition = |claim| Condition { kind: printed.kind, claim, only_for: printed.only_for.clone() };
        conditions.extend(claims.into_iter().map(condition));
    }
    Ok(conditions)
}

/// Whether a claim says that free points are distinct, or not collinear.
fn is_degeneracy(script: &Script, claim: &Expression) -> bool {
    let points = match claim {
        Call("!=", points) => points,
        Call("not", denied) if matches!(denied[0], Call("collinear" | "=", _)) => denied[0].arguments(),
        _ => return false,
    };
    points
        .iter()
        .all(|own| matches!(own, Expression::Object(place) if script.objects[*place].is_free_point()))
}

/// Whether the points of `concyclic` or of a shape are on one line, the lines of `concurrent` are parallel, or the
/// circles of `tangent` or `coaxial` have one centre. What the claim speaks of is then not one, and a condition may
/// say so.
fn has_no_single_carrier(claim: &Expression, figure: &Figure) -> bool {
    match claim {
        Call("concyclic" | "equilateral" | "square" | "rectangle" | "rhombus" | "parallelogram", points) => {
            figure.meets(&Call("collinear", points.clone()))
        }
        Call("tangent" | "tangent_internally", curves) => figure.meets(&Call("=", curves.clone())),
        Call("coaxial", circles) => {
            let center = |own: &Expression| Call("center", vec![own.clone()]);
            circles.iter().all(|own| figure.meets(&Call("=", vec![center(own), center(&circles[0])])))
        }
        Call("or" | "and", claims) => claims.iter().any(|own| has_no_single_carrier(own, figure)),
        Call("concurrent", lines) => figure.meets(&Call("parallel", lines.clone())),
        _ => false,
    }
}

impl<'a> Check<'a> {
    /// What a claim concludes, and the figures that it speaks of.
    fn scope(&self, place: usize) -> (&'a Expression, impl Iterator<Item = &'a Figure> + use<'a>) {
        let (premise, conclusion) = self.script.claims[place].implication();
        (conclusion, self.figures.iter().filter(move |figure| premise.is_none_or(|own| figure.meets(own))))
    }

    fn conditions_of(&self, place: usize) -> impl Iterator<Item = &Condition> {
        self.conditions.iter().filter(move |own| own.only_for.is_empty() || own.only_for.contains(&place))
    }

    fn meets_conditions(&self, place: usize, figure: &Figure) -> bool {
        self.conditions_of(place).flat_map(|own| &own.claim).all(|claim| figure.meets(claim))
    }

    fn claim_in(&self, claim: &Expression, figure: &Figure) -> String {
        format!("{} at {}", claim.written(&self.script.names()), figure.shown(self.script))
    }

    /// The claim must be true in each figure that meets what is `assumed`, unless an honest condition excludes it.
    fn proof(&mut self, place: usize, assumed: &[Expression]) -> Result<(), Fault> {
        let (claim, figures) = self.scope(place);
        // The words of a case need not leave out the degenerate figures on its border.
        let is_in_case = |figure: &&Figure| {
            assumed.iter().all(|own| figure.meets(own))
                && (assumed.is_empty()
                    || (figure.is_spread(self.script) && !figure.has_point_at_end(self.script)))
        };
        for figure in figures.filter(is_in_case) {
            let truth = figure.truth(claim);
            let judged: Vec<_> = self
                .conditions_of(place)
                .filter_map(|own| own.claim.as_ref().map(|claim| (own.kind, claim, figure.truth(claim))))
                .collect();
            if truth == Err(Missing::Unsure)
                || judged.iter().any(|(.., truth)| *truth == Err(Missing::Unsure))
            {
                continue;
            }
            let unmet = |wanted| judged.iter().find(|(kind, _, truth)| *kind == wanted && *truth != Ok(true));
            let is_defined = truth.is_ok()
                && !figure.has_point_at_end(self.script)
                && !has_no_single_carrier(claim, figure);
            let finding = match (unmet(ConditionKind::Defined), truth) {
                (Some((_, condition, _)), _) if is_defined => {
                    return fault(
                        "a `defined` condition that no step needs",
                        self.claim_in(condition, figure),
                    );
                }
                (_, Ok(true)) => "the claim is true",
                (Some(_), _) => "excluded by a `defined` condition",
                _ if unmet(ConditionKind::Degenerate).is_some() => "excluded by a `degenerate` condition",
                _ if unmet(ConditionKind::Algebraic).is_some() => "excluded by an `algebraic` condition",
                _ if self.conditions_of(place).any(|own| own.claim.is_none()) => "left to a bare polynomial",
                _ if !assumed.is_empty() => {
                    return fault("a case holds, but not in a figure", self.claim_in(claim, figure));
                }
                (_, Ok(false)) => {
                    return fault("proved, but false in a figure", self.claim_in(claim, figure));
                }
                (_, Err(_)) => {
                    return fault("proved, but undefined in a figure", self.claim_in(claim, figure));
                }
            };
            self.tally.count(format!("figures of proofs: {finding}"));
        }
        Ok(())
    }

    fn refutation(&self, place: usize) -> Result<(), Fault> {
        let (claim, mut figures) = self.scope(place);
        match figures.find(|own| own.is_generic && own.meets(claim) && !has_no_single_carrier(claim, own)) {
            Some(figure) => fault("refuted, but true in a generic figure", self.claim_in(claim, figure)),
            None => Ok(()),
        }
    }

    fn inconsistency(&self, place: usize) -> Result<(), Fault> {
        let (claim, mut figures) = self.scope(place);
        match figures.find(|own| own.truth(claim).is_ok() && !own.has_point_at_end(self.script)) {
            Some(figure) => fault("inconsistent, but there is a figure", self.claim_in(claim, figure)),
            None => Ok(()),
        }
    }

    fn example(
        &mut self,
        kind: &'static str,
        example: &Example,
        status: Status,
        assumed: &[Expression],
    ) -> Result<(), Fault> {
        let Some(figures) = figures_of(self.script, example) else {
            self.tally.count("examples: not checked, as they do not show a free line or circle");
            return Ok(());
        };
        let is_right = |figure: &Figure| {
            let meets_premise =
                |place: usize| self.script.claims[place].implication().0.is_none_or(|own| figure.meets(own));
            let places = (0..self.script.claims.len())
                .filter(|&place| meets_premise(place) && self.meets_conditions(place, figure));
            let truths: Vec<_> = places.map(|place| figure.truth(&self.script.claims[place])).collect();
            // Two claims may have no figure in common, so one whose premise or own conditions are not met is left out.
            let holds = !truths.is_empty() && truths.iter().all(|truth| *truth == Ok(true));
            assumed.iter().all(|own| figure.meets(own))
                && if status == Status::Holds { holds } else { truths.contains(&Ok(false)) }
        };
        if !figures.iter().any(is_right) {
            let points = example.points.iter().map(|point| format!("{} = {:?}", point.name, point.at));
            let numbers = example.numbers.iter().map(|(name, value)| format!("{name} = {value}"));
            let shown = points.chain(numbers).collect::<Vec<_>>().join(", ");
            let Some(figure) = figures.first() else { return fault(kind, format!("{shown} is no figure")) };
            let said =
                self.conditions.iter().flat_map(|own| &own.claim).chain(assumed).chain(&self.script.claims);
            let untrue: Vec<_> =
                said.filter(|own| !figure.meets(own)).map(|own| own.written(&self.script.names())).collect();
            return fault(kind, format!("at {shown} these are not true: {untrue:?}"));
        }
        self.tally.count("examples: confirmed");
        Ok(())
    }

    fn case(&mut self, case: &Case) -> Result<(), Fault> {
        let assumed: Vec<Expression> =
            case.assume.iter().map(|own| read(self.script, own)).collect::<Result<_, _>>()?;
        self.tally.count(if assumed.is_empty() { "cases: without `assume`" } else { "cases: with `assume`" });
        let in_case = |Fault { kind, detail }| Fault {
            kind,
            detail: format!("{detail}, in the case {:?}", case.assume),
        };
        match (&case.example, case.status) {
            (_, Status::Open) => return Ok(()),
            (None, _) => return fault("a case without a figure", &case.text),
            (Some(example), status) => {
                self.example("a wrong figure of a case", example, status, &assumed).map_err(in_case)?
            }
        }
        if case.status == Status::Holds && !assumed.is_empty() {
            (0..self.script.claims.len())
                .try_for_each(|place| self.proof(place, &assumed))
                .map_err(in_case)?;
        }
        Ok(())
    }
}
