use std::rc::Rc;

use super::{Case, Close, End, Exploration, Reality, Reducer, Space, record};
use crate::algebra::case_basis::CaseBasis;
use crate::algebra::statement::{Domain, Relation, Statement, Step, WhichRoot};
use crate::algebra::wu::ReducedChain;
use crate::budget::Budget;
use crate::poly::testing::poly;
use crate::poly::{Poly, Var};

/// A statement in the parameters `a` and `b`, with `c` for a root.
struct Writer(Statement);

impl Writer {
    fn new() -> Self {
        let steps = [0, 1].map(|var| Step::Parameter { var: Var(var), domain: Domain::Real }).to_vec();
        Writer(Statement { variable_count: 3, steps, ..Statement::default() })
    }

    fn require(mut self, relation: Relation, text: &str) -> Self {
        let formula = self.0.formulas.polynomial(&poly(text));
        self.0.steps.push(Step::Require(relation, formula));
        self
    }

    fn root(mut self, which: WhichRoot, text: &str) -> Self {
        let radicand = self.0.formulas.polynomial(&poly(text));
        self.0.steps.push(Step::Root { var: Var(2), radicand, which });
        self
    }

    fn explore<'b, R: Reducer>(mut self, claim: &str, budget: &'b Budget) -> Exploration<'b, R> {
        self.0.claims = vec![vec![self.0.formulas.polynomial(&poly(claim))]];
        self.0.essential = self.0.steps.len();
        Exploration::new(Rc::new(Space::new(self.0)), budget).unwrap().unwrap()
    }
}

/// The dimension of each case that gets to the claim, and whether that holds.
fn reached<R>(exploration: &Exploration<R>) -> Vec<(usize, bool)> {
    let of_case = |(case, end): &(Case<R>, End)| match end {
        End::Reached(claims) => Some((case.component.dimension(), claims[0])),
        _ => None,
    };
    let mut found: Vec<_> = exploration.cases.iter().filter_map(of_case).collect();
    found.sort_unstable();
    found
}

fn by_both_methods(writer: impl Fn() -> Writer, claim: &str) -> Vec<(usize, bool)> {
    let budget = Budget::unlimited();
    let by_wu = reached(&writer().explore::<ReducedChain>(claim, &budget));
    assert_eq!(by_wu, reached(&writer().explore::<CaseBasis>(claim, &budget)));
    by_wu
}

#[test]
fn an_equation_leads_to_each_of_its_components() {
    assert_eq!(
        by_both_methods(|| Writer::new().require(Relation::Zero, "a*b - a"), "a"),
        [(1, false), (1, true)]
    );
}

#[test]
fn a_component_that_a_step_rules_out_is_no_case() {
    let writer = || Writer::new().require(Relation::NonZero, "b - 1").require(Relation::Zero, "a*b - a");
    assert_eq!(by_both_methods(writer, "a"), [(1, true)]);
}

#[test]
fn a_root_splits_a_case_only_if_it_is_rational() {
    assert_eq!(by_both_methods(|| Writer::new().root(WhichRoot::Either(None), "a"), "c^2 - a"), [(2, true)]);
    assert_eq!(
        by_both_methods(|| Writer::new().root(WhichRoot::Either(None), "a^2"), "c - a"),
        [(2, false), (2, true)]
    );
}

#[test]
fn signs_choose_the_root_that_is_a_length() {
    let writer = || Writer::new().require(Relation::Positive, "a").root(WhichRoot::Length, "a^2");
    assert_eq!(by_both_methods(writer, "c - a"), [(2, true)]);
}

#[test]
fn a_record_has_the_runs_of_a_case_and_of_the_parts_that_are_kept() {
    let budget = Budget::unlimited();
    let runs = |writer: Writer| -> Vec<_> {
        let (case, _) = writer.explore::<ReducedChain>("c - a", &budget).cases.remove(0);
        let runs = record(Case::<ReducedChain>::new(case.space.clone(), case.component), 4).unwrap();
        let parts = |close| match close {
            Close::Splits { kept, pruned } => Some((kept.len(), pruned.len())),
            Close::Ends(_) => None,
        };
        runs.into_iter().map(|run| (run.steps, parts(run.close))).collect()
    };
    let root = |which, text| Writer::new().require(Relation::Positive, "a").root(which, text);
    assert_eq!(
        runs(root(WhichRoot::Either(None), "a^2")),
        [(0..3, Some((2, 0))), (4..4, None), (4..4, None)]
    );
    assert_eq!(runs(root(WhichRoot::Length, "a^2")), [(0..3, Some((1, 1))), (4..4, None)]);
    assert_eq!(runs(root(WhichRoot::Length, "a")), [(0..3, Some((1, 0))), (4..4, None)]);
}

/// The border, the singularities and the bounds relied on, of the last case, which is empty.
fn special_figures(writer: Writer) -> (Vec<Poly>, Vec<Poly>, Vec<usize>) {
    let budget = Budget::unlimited();
    let (mut case, _) = writer.explore::<ReducedChain>("1", &budget).cases.pop().unwrap();
    let Reality::Empty(emptiness) = case.reality(1_000_000).unwrap() else { panic!("the case is empty") };
    (
        case.border(&emptiness).unwrap(),
        case.singularities().unwrap(),
        case.bounds_relied_on(&emptiness).unwrap(),
    )
}

#[test]
fn strict_bounds_that_contradict_each_other_leave_no_figure() {
    let writer = Writer::new()
        .require(Relation::Zero, "a*b - 1")
        .require(Relation::Positive, "a - b")
        .require(Relation::Positive, "b - a");
    let (border, _, bounds) = special_figures(writer);
    assert_eq!((border, bounds), (vec![], vec![]));
}

#[test]
fn closed_bounds_that_contradict_each_other_leave_their_border() {
    let writer = Writer::new().require(Relation::NonNegative, "a").require(Relation::NonNegative, "-a");
    assert_eq!(special_figures(writer), (vec![poly("a")], vec![], vec![2, 3]));
}

#[test]
fn a_curve_without_generic_real_points_leaves_its_singularity() {
    let (border, singularities, _) = special_figures(Writer::new().require(Relation::Zero, "a^2 + b^2"));
    let vanishes_at_the_origin = |own: &Poly| own.terms().all(|term| term.powers().next().is_some());
    assert!(border.iter().any(vanishes_at_the_origin) && singularities.iter().any(vanishes_at_the_origin));
}
