//! A second proof that must agree with the first: by another method or frame, or of a changed theorem.

use wugeo::internals::{outcomes_by_frame, prove_within};
use wugeo::{ConditionKind, Method, Outcome, Status, Theorem, Verdict};

use crate::dice::Dice;
use crate::expression::Expression;
use crate::generate::{Trial, has_one_side};
use crate::script::{Script, Statement};
use crate::tally::{Fault, Tally, fault};
use crate::{evidence, stated, variants};

pub fn read(source: &str) -> Result<Theorem, Fault> {
    match wugeo::parse(source) {
        Ok(mut theorems) => Ok(theorems.remove(0)),
        Err(error) => fault("a theorem that wugeo cannot read", format!("{error}\n{source}")),
    }
}

pub fn prove(theorem: &Theorem, method: Method, work: u64) -> Result<Outcome, Fault> {
    match prove_within(theorem, method, work) {
        Some(Outcome { internal_error: Some(error), .. }) => {
            fault("an internal error", format!("{error}, by {}\n{}", method.word(), theorem.source()))
        }
        Some(outcome) => Ok(outcome),
        None => fault("no outcome", theorem.source()),
    }
}

/// Whether more work could not change the verdict: no case is open, and no position unexamined.
pub fn is_settled(outcome: &Outcome) -> bool {
    match outcome.verdict {
        _ if outcome.claims.iter().any(|claim| claim.verdict == Verdict::Unknown) => false,
        Verdict::Unknown => false,
        Verdict::Proved => outcome.conditions.iter().all(|own| own.kind != ConditionKind::Algebraic),
        Verdict::Partial => outcome.cases.iter().any(|case| case.status == Status::Fails),
        _ => true,
    }
}

pub struct Comparison<'a> {
    pub trial: &'a Trial,
    pub theorem: &'a Theorem,
    pub first: &'a Outcome,
    pub work: u64,
    pub dice: &'a mut Dice,
    pub tally: &'a mut Tally,
}

/// `None` if the comparison does not apply to the theorem.
type Compared = Option<Result<(), Fault>>;

impl Comparison<'_> {
    /// Makes one of the comparisons that apply.
    pub fn any(&mut self) -> Result<(), Fault> {
        let (script, figure) = (&self.trial.script, &self.trial.figures[0]);
        if let Some(scaled) = variants::with_huge_factor(script) {
            return self.same_verdict("a huge factor", &scaled.source());
        }
        // Only this comparison is sure to reach the ways of proving that turn hypotheses into steps.
        if stated::has_assumed_locus(script) && self.dice.one_in(2) {
            return self.by_frames();
        }
        loop {
            let compared = match self.dice.below(16) {
                0 => Some(self.by_method(Method::Groebner)),
                1 => Some(self.by_method(Method::Cgs)),
                2 => Some(self.by_frames()),
                3 => {
                    let source = variants::disguised(script, self.dice);
                    Some(self.same_verdict("other names and order", &source))
                }
                4 | 5 => variants::with_named_part(script, figure, self.dice)
                    .map(|own| self.same_verdict("naming a part", &own.source())),
                6 => variants::with_unused_object(script, self.dice)
                    .map(|own| self.same_verdict("an unused object", &own.source())),
                7 => variants::with_another_claim(self.trial, self.dice)
                    .map(|(longer, place)| self.beside_another_claim(&longer, place)),
                8 => variants::permuted(self.trial, self.dice).map(|own| self.with_permuted_arguments(&own)),
                9 | 10 => self.assuming_conditions(),
                11 => variants::with_defined_part(script, self.dice)
                    .map(|own| self.same_verdict("defining a part", &own)),
                12 => self.assuming_contradiction(),
                _ => self.assuming_case(),
            };
            if let Some(result) = compared {
                return result;
            }
        }
    }

    fn agree(
        &mut self,
        way: &'static str,
        other: &Outcome,
        is_right: bool,
        detail: &str,
    ) -> Result<(), Fault> {
        if !is_settled(self.first) || !is_settled(other) {
            self.tally.count("compared: nothing, as one is not settled");
            return Ok(());
        }
        self.tally.count(format!("compared: {way}"));
        if is_right {
            Ok(())
        } else {
            fault(way, format!("{}, but then {}\n{detail}", self.first.verdict, other.verdict))
        }
    }

    /// For an outcome that speaks of the same objects, so that the oracle can check it too.
    fn check(&mut self, trial: &Trial, other: &Outcome, way: &str) -> Result<(), Fault> {
        evidence::check(trial, other, self.tally)
            .map_err(|Fault { kind, detail }| Fault { kind, detail: format!("{detail}, by\n{way}") })
    }

    fn by_method(&mut self, method: Method) -> Result<(), Fault> {
        let other = prove(self.theorem, method, self.work)?;
        self.check(self.trial, &other, method.word())?;
        self.agree("another method", &other, other.verdict == self.first.verdict, method.word())
    }

    fn by_frames(&mut self) -> Result<(), Fault> {
        outcomes_by_frame(self.theorem, self.work / 2).iter().try_for_each(|(frame, other)| {
            self.check(self.trial, other, frame)?;
            self.agree("another frame", other, other.verdict == self.first.verdict, frame)
        })
    }

    fn same_verdict(&mut self, way: &'static str, source: &str) -> Result<(), Fault> {
        let other = prove(&read(source)?, Method::Wu, self.work)?;
        self.agree(way, &other, other.verdict == self.first.verdict, source)
    }

    fn with_permuted_arguments(&mut self, permuted: &Trial) -> Result<(), Fault> {
        let source = permuted.script.source();
        let other = prove(&read(&source)?, Method::Wu, self.work)?;
        self.check(permuted, &other, &source)?;
        self.agree("permuted arguments", &other, other.verdict == self.first.verdict, &source)
    }

    fn beside_another_claim(&mut self, longer: &Trial, added: usize) -> Result<(), Fault> {
        let source = longer.script.source();
        let other = prove(&read(&source)?, Method::Wu, self.work)?;
        self.check(longer, &other, &source)?;
        let kept = other.claims.iter().enumerate().filter(|&(place, _)| place != added);
        let pairs =
            self.first.claims.iter().zip(kept).map(|(before, (_, after))| [before.verdict, after.verdict]);
        let changes: Vec<_> =
            pairs.filter(|pair| pair[0] != pair[1] && !pair.contains(&Verdict::Unknown)).collect();
        self.agree("another claim", &other, changes.is_empty(), &format!("{changes:?}\n{source}"))
    }

    fn assuming(
        &mut self,
        way: &'static str,
        script: &Script,
        assumed: &[String],
        right: &[Verdict],
    ) -> Result<(), Fault> {
        let source = script.written(&script.names(), assumed);
        let other = prove(&read(&source)?, Method::Wu, self.work)?;
        let claims: Vec<Expression> = assumed.iter().filter_map(|own| script.read(own)).collect();
        let mut narrower = Trial { script: script.clone(), figures: self.trial.figures.clone() };
        narrower.figures.retain(|figure| claims.iter().all(|own| figure.meets(own)));
        narrower.script.statements.extend(claims.into_iter().map(Statement::Assume));
        if has_one_side(&narrower.script) {
            self.check(&narrower, &other, &source)?;
        }
        self.agree(way, &other, right.contains(&other.verdict), &source)
    }

    /// A proved claim stays proved under its conditions.
    fn assuming_conditions(&mut self) -> Compared {
        let (script, place) = (&self.trial.script, self.dice.below(self.trial.script.claims.len()));
        let conditions = self
            .first
            .conditions
            .iter()
            .filter(|own| own.only_for.is_empty() || own.only_for.contains(&place));
        let assumed: Vec<String> = conditions.filter_map(|own| own.claim.clone()).collect();
        (self.first.verdict == Verdict::Proved && !assumed.is_empty()).then(|| {
            let alone = Script { claims: vec![script.claims[place].clone()], ..script.clone() };
            self.assuming("assuming the conditions", &alone, &assumed, &[Verdict::Proved])
        })
    }

    /// A prover may leave out an order while it proves, but must not forget that it leaves no figure.
    fn assuming_contradiction(&mut self) -> Compared {
        let script = &self.trial.script;
        let orders = variants::contradictory_orders(script, self.dice)?;
        Some(self.assuming("assuming a contradiction", script, &orders, &[Verdict::Inconsistent]))
    }

    /// The `assume` lines of a case that holds give a proof, and those of one that fails keep its counterexample.
    fn assuming_case(&mut self) -> Compared {
        let case = self.dice.choose(&self.first.cases).filter(|case| !case.assume.is_empty())?;
        let right: &[Verdict] = match case.status {
            Status::Holds => &[Verdict::Proved],
            Status::Fails => &[Verdict::Refuted, Verdict::Partial],
            Status::Open => return None,
        };
        Some(self.assuming("assuming a case", &self.trial.script, &case.assume, right))
    }
}
