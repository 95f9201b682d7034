//! The cases of a component, from the record of the search.

use std::collections::BTreeMap;

use super::writer::{Depth, Writer};
use crate::algebra::cases::{self, Binding, Close, Component, Emptiness, Reality, Run};
use crate::algebra::statement::{Relation, Step, StepIndex};
use crate::algebra::tower::{Element, Tower};
use crate::algebra::wu::ReducedChain;
use crate::allowance;
use crate::budget::Stop;
use crate::certificate::format::{self, Branch, End, Generator, Solution};
use crate::poly::{Poly, Var};

pub type Case<'a> = cases::Case<'a, ReducedChain>;
/// The runs that are still to be written.
type Record<'a> = std::vec::IntoIter<Run<'a, ReducedChain>>;

fn ended(until: StepIndex, end: End) -> format::Case {
    format::Case { values: BTreeMap::new(), until, end }
}

impl<'a> Writer<'a> {
    /// Gives a case its number before those that it splits into.
    fn numbered(
        &mut self,
        write: impl FnOnce(&mut Self) -> Result<format::Case, Stop>,
    ) -> Result<usize, Stop> {
        let id = self.cases.len();
        self.cases.push(ended(0, End::Trusted));
        self.cases[id] = write(self)?;
        Ok(id)
    }

    /// Solves the rest of the chain of the component at `place`, and then follows the steps.
    pub fn solve(&mut self, part: Component<'a>, links: &[(Var, Poly)], place: usize) -> Result<usize, Stop> {
        let Some(((var, poly), rest)) = links.split_first() else {
            let mut case = Case::new(self.space.clone(), part.into());
            return self.numbered(|this| match this.excluded_so_far(&mut case)? {
                Some(end) => Ok(ended(0, end)),
                None => this.followed(case, 0, place),
            });
        };
        self.numbered(|this| {
            let coefficients: Vec<_> =
                poly.coefficients(*var).iter().map(|own| part.value_of(own)).collect::<Result<_, _>>()?;
            let mut branches = Vec::new();
            for child in part.parts(&links[..1].to_vec(), &[])? {
                let branch = this.branch(
                    &child.tower,
                    &child.values[var.index()],
                    child.bindings.get(part.bindings.len()),
                    &coefficients,
                )?;
                branches.push(Branch { case: this.solve(child, rest, place)?, ..branch });
            }
            let end = if branches.is_empty() { End::ZeroInitial } else { End::Split(branches) };
            Ok(ended(0, end))
        })
    }

    /// Has the search follow a case for at least `count` steps, and as far as the claims and the prover's figures need.
    fn followed(&mut self, case: Case<'a>, count: StepIndex, place: usize) -> Result<format::Case, Stop> {
        let count = count.max(self.space.statement.essential).max(self.basis.followed);
        let (record, met) = (cases::record(case, count)?, self.components[place].met);
        let is_pursued = |run: &&Run<_>| matches!(run.close, Close::Ends(cases::End::Unmet(step)) if !self.equations.was_met(step, met));
        self.notes[place].has_alternatives |= record.iter().filter(is_pursued).count() > 1;
        self.next_run(&mut record.into_iter(), place)
    }

    /// Writes the next run of the record, and those of its parts.
    fn next_run(&mut self, record: &mut Record<'a>, place: usize) -> Result<format::Case, Stop> {
        let Run { steps, mut case, close } = record.next().expect("each part that is kept has a run");
        let (space, until, mut values) = (self.space.clone(), steps.end, BTreeMap::new());
        let next = case.next;
        for index in steps {
            case.next = index + 1;
            values.extend(self.solution(&mut case, place)?.map(|solution| (index, solution)));
        }
        case.next = next;
        let mut written = match close {
            Close::Ends(cases::End::Undefined(step)) => ended(until, End::Impossible(step)),
            Close::Ends(cases::End::Unmet(step)) => {
                let end = match self.without_stratum(&mut case, step, place)? {
                    Some(end) => end,
                    None => self.unmet(&mut case, space.statement.steps[step].inputs()[0], place)?,
                };
                ended(until, end)
            }
            Close::Ends(cases::End::Reached(claims)) => match self.conclude(&mut case, &claims, place)? {
                Some(end) => ended(until, end),
                None => self.followed(case, space.statement.steps.len(), place)?,
            },
            // Unlike an empty case, a conjugate's has no border.
            Close::Ends(_)
                if self.basis.plan.equations_last
                    && self.equations.was_met(until, self.components[place].met) =>
            {
                ended(until, self.unmet(&mut case, space.statement.steps[until].inputs()[0], place)?)
            }
            Close::Ends(_) => {
                case.next = until;
                ended(until, self.empty(&case, place)?)
            }
            Close::Splits { kept, pruned } => self.split(&mut case, kept, pruned, record, place)?,
        };
        written.values.append(&mut values);
        Ok(written)
    }

    /// What the last step of a case had as its one solution.
    fn solution(&mut self, case: &mut Case<'a>, place: usize) -> Result<Option<Solution>, Stop> {
        let (space, index) = (self.space.clone(), case.next - 1);
        let mut values = |vars: &[Var]| {
            vars.iter()
                .map(|&var| case.value(var).and_then(|own| self.value(&case.tower, &own)))
                .collect::<Result<Vec<_>, _>>()
        };
        let step = &space.statement.steps[index];
        Ok(match *step {
            Step::Turn { slope, cos, sin } => Some(Solution::Linear(values(&[cos, sin])?))
                .filter(|_| !case.component.infinite.contains(&space.place(slope))),
            Step::Quotient { .. } | Step::Solve { .. } => Some(Solution::Linear(values(&step.outputs())?)),
            Step::Root { var, .. } => {
                values(&[var])?.pop().filter(|root| !root.is_zero()).map(Solution::Other)
            }
            Step::Require(Relation::Discontinuity, formula) => {
                self.zeros(case, index, formula, place)?.map(Solution::Apart)
            }
            _ => None,
        })
    }

    /// Goes on from the step at which a case has just split.
    fn split(
        &mut self,
        case: &mut Case<'a>,
        mut kept: Vec<Case<'a>>,
        pruned: Vec<(Case<'a>, cases::End)>,
        record: &mut Record<'a>,
        place: usize,
    ) -> Result<format::Case, Stop> {
        let (space, index) = (self.space.clone(), case.next - 1);
        let (var, has_chain) = (space.statement.steps[index].outputs()[0], !case.component.chain.is_empty());
        let binding = |part: &Case| part.bindings.last().filter(|binding| binding.var == var).cloned();
        if let ([part], [(_, cases::End::Empty(Emptiness::OtherRoot)), ..]) = (&mut kept[..], &pruned[..])
            && !has_chain
            && binding(part).is_none()
            && let Some(solution) = self.selected(part, var, place)?
        {
            let mut written = self.next_run(record, place)?;
            written.values.insert(index, solution);
            return Ok(written);
        }
        let coefficients = match space.statement.steps[index] {
            Step::Cubic { coefficients, .. } => {
                coefficients.iter().map(|&own| case.remainder(own)).collect::<Result<_, _>>()?
            }
            _ => Vec::new(),
        };
        let (kept, pruned) = (kept.into_iter(), pruned.into_iter());
        let mut branches = Vec::new();
        for (mut part, end) in
            kept.map(|part| (part, None)).chain(pruned.map(|(part, end)| (part, Some(end))))
        {
            let root = part.value(var)?;
            let branch = self.branch(&part.tower, &root, binding(&part).as_ref(), &coefficients)?;
            let case = self.numbered(|this| match end {
                None => this.next_run(record, place),
                Some(cases::End::Empty(Emptiness::Signs)) if !has_chain => {
                    Ok(ended(part.next, this.empty(&part, place)?))
                }
                // On a chain the checker takes no selection, and an empty case has a border that one which holds has not.
                Some(_) => this.followed(part, 0, place),
            })?;
            branches.push(Branch { case, ..branch });
        }
        Ok(ended(index, End::Split(branches)))
    }

    /// Without its case. A root is simple unless `coefficients` show otherwise.
    fn branch(
        &mut self,
        tower: &Tower,
        root: &Element,
        binding: Option<&Binding>,
        coefficients: &[Element],
    ) -> Result<Branch, Stop> {
        let mut branch = Branch { root: self.value(tower, root)?, multiplicity: 1, generator: None, case: 0 };
        let mut degree = 1;
        if let Some((Binding { shift, scale, .. }, generator)) = binding.zip(tower.generators().last()) {
            let polynomial = self.table.intern(generator.polynomial());
            branch.generator = Some(Generator {
                polynomial,
                shift: self.value(tower, shift)?,
                scale: self.value(tower, scale)?,
            });
            degree = generator.degree();
        }
        let mut derivative = coefficients.to_vec();
        while coefficients.len() > degree * (branch.multiplicity as usize + 1) {
            let terms = derivative
                .iter()
                .zip(0..)
                .skip(1)
                .map(|(own, power)| tower.mul(own, &Element::integer(power)));
            derivative = terms.collect::<Result<_, _>>()?;
            if !derivative
                .iter()
                .rev()
                .try_fold(Element::integer(0), |sum, own| tower.add(&tower.mul(&sum, root)?, own))?
                .is_zero()
            {
                break;
            }
            branch.multiplicity += 1;
        }
        Ok(branch)
    }

    /// How a case that got to the claims ends; `None` if the steps that they do not need may rule it out.
    fn conclude(&mut self, case: &mut Case<'a>, claims: &[bool], place: usize) -> Result<Option<End>, Stop> {
        if self.depth == Depth::EveryBorder
            && let Some(end) = self.emptiness(case, allowance::SIGNS, place)?
        {
            return Ok(Some(end));
        }
        if !claims.contains(&false) {
            return Ok(Some(End::Holds));
        }
        if let Some(index) = case.first_violation()? {
            return Ok(Some(End::Impossible(index)));
        }
        if let Some(end) = self.excluded_so_far(case)? {
            return Ok(Some(end));
        }
        if let Some(end) = self.excluded_as_degenerate(case)? {
            return Ok(Some(end));
        }
        if !self.is_proved && self.depth == Depth::Equations {
            return Ok(Some(End::Fails));
        }
        Ok(match self.emptiness(case, allowance::SIGNS, place)? {
            None if !self.is_proved => Some(End::Fails),
            None if case.next == self.space.statement.steps.len() => {
                Some(self.new_exclusion(case).unwrap_or(End::Trusted))
            }
            end => end,
        })
    }

    /// The end of a case that has just failed an equation, if the prover has a reason to leave out its strata.
    fn without_stratum(
        &mut self,
        case: &mut Case<'a>,
        step: StepIndex,
        place: usize,
    ) -> Result<Option<End>, Stop> {
        if !self.basis.plan.equations_last || self.equations.was_met(step, self.components[place].met) {
            return Ok(None);
        }
        let mut before = case.clone();
        before.next = step;
        if let Some(end) = self.excluded_so_far(&mut before)? {
            return Ok(Some(end));
        }
        if let Some(end) = self.excluded_as_degenerate(&before)? {
            return Ok(Some(end));
        }
        if !self.notes[place].has_alternatives {
            return Ok(None);
        }
        self.emptiness(&before, allowance::SIGNS_BEFORE_AN_EQUATION, place)
    }

    /// The end of a case that is found to have no real figure.
    fn emptiness(&mut self, case: &Case<'a>, work: u64, place: usize) -> Result<Option<End>, Stop> {
        // A contradiction among its signs must not end the cases that it may still split into.
        let mut examined = case.clone();
        Ok(match examined.reality(work)? {
            Reality::Empty(Emptiness::Signs) => Some(self.empty(&examined, place)?),
            Reality::Empty(Emptiness::Cells { facts, support }) => {
                Some(self.no_cell(&examined, &facts, &support, place)?)
            }
            _ => None,
        })
    }
}
