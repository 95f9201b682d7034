//! Following the cases of a component, and recording each step.

use std::collections::BTreeMap;

use super::writer::{Depth, Writer};
use crate::algebra::cases::{self, Binding, Component, Emptiness, Progress, Reality};
use crate::algebra::statement::{Relation, Step};
use crate::algebra::tower::{Element, Tower};
use crate::algebra::wu::ReducedChain;
use crate::allowance;
use crate::budget::Stop;
use crate::certificate::format::{self, Branch, End, Generator, Solution};
use crate::poly::{Poly, Var};

pub type Case<'a> = cases::Case<'a, ReducedChain>;

/// What comes of a step.
enum Move {
    Passes(Option<Solution>),
    Ends(End),
}

impl<'a> Writer<'a> {
    /// Gives a case its number before those that it splits into.
    fn numbered(
        &mut self,
        write: impl FnOnce(&mut Self) -> Result<format::Case, Stop>,
    ) -> Result<usize, Stop> {
        let id = self.cases.len();
        self.cases.push(format::Case { values: BTreeMap::new(), until: 0, end: End::Trusted });
        self.cases[id] = write(self)?;
        Ok(id)
    }

    /// Solves the rest of the chain of the component at `place`, and then follows the steps.
    pub fn solve(&mut self, part: Component<'a>, links: &[(Var, Poly)], place: usize) -> Result<usize, Stop> {
        let Some(((var, poly), rest)) = links.split_first() else {
            return self.case(Case::new(self.space.clone(), part.into()), place);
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
            Ok(format::Case { values: BTreeMap::new(), until: 0, end })
        })
    }

    fn case(&mut self, mut case: Case<'a>, place: usize) -> Result<usize, Stop> {
        let statement = &self.space.statement;
        let (total, mut count) = (statement.steps.len(), statement.essential.max(self.basis.followed));
        let mut values = BTreeMap::new();
        self.numbered(|this| {
            if case.next == 0
                && let Some(end) = this.excluded_so_far(&mut case)?
            {
                return Ok(format::Case { values, until: 0, end });
            }
            if case.signs.contradiction().is_some() && case.component.chain.is_empty() {
                return Ok(format::Case { values, until: case.next, end: this.empty(&case, place)? });
            }
            loop {
                let until = case.next;
                let next = match (until >= count)
                    .then(|| this.conclude(&mut case, place, until == total))
                    .transpose()?
                {
                    Some(Some(end)) => Move::Ends(end),
                    Some(None) => {
                        count = total;
                        continue;
                    }
                    None => this.step(&mut case, place)?,
                };
                match next {
                    Move::Passes(solution) => values.extend(solution.map(|solution| (until, solution))),
                    Move::Ends(end) => return Ok(format::Case { values, until, end }),
                }
            }
        })
    }

    fn step(&mut self, case: &mut Case<'a>, place: usize) -> Result<Move, Stop> {
        let (space, index, height) = (self.space.clone(), case.next, case.bindings.len());
        let step = &space.statement.steps[index];
        let parts = match case.follow_step()? {
            Progress::Ends(cases::End::Undefined(violated)) => {
                return Ok(Move::Ends(End::Impossible(violated)));
            }
            Progress::Ends(cases::End::Empty(_)) => {
                case.next = index;
                return self.empty(case, place).map(Move::Ends);
            }
            Progress::Ends(_) => return self.unmet(case, step.inputs()[0], place).map(Move::Ends),
            Progress::Continues if case.bindings.len() == height && !matches!(step, Step::Cubic { .. }) => {
                return self.passed(case, step, place);
            }
            Progress::Continues => vec![case.clone()],
            Progress::Splits(mut parts) => {
                if case.component.chain.is_empty() {
                    for part in parts.iter_mut().filter(|part| part.bindings.len() == height) {
                        if let Some(solution) = self.selected(part, step, place)? {
                            *case = part.clone();
                            return Ok(Move::Passes(Some(solution)));
                        }
                    }
                    prune(&mut parts, step)?;
                }
                parts
            }
        };
        let coefficients = match step {
            Step::Cubic { coefficients, .. } => {
                coefficients.iter().map(|&own| case.remainder(own)).collect::<Result<_, _>>()?
            }
            _ => Vec::new(),
        };
        let mut branches = Vec::new();
        for mut part in parts {
            let root = part.value(step.outputs()[0])?;
            let branch = self.branch(&part.tower, &root, part.bindings.get(height), &coefficients)?;
            branches.push(Branch { case: self.case(part, place)?, ..branch });
        }
        Ok(Move::Ends(End::Split(branches)))
    }

    /// Records a step that had one solution.
    fn passed(&mut self, case: &mut Case<'a>, step: &Step, place: usize) -> Result<Move, Stop> {
        let index = case.next - 1;
        if let Step::Require(Relation::Discontinuity, formula) = *step {
            return Ok(Move::Passes(self.zeros(case, index, formula, place)?.map(Solution::Apart)));
        }
        let mut values = |vars: &[Var]| {
            vars.iter()
                .map(|&var| case.value(var).and_then(|own| self.value(&case.tower, &own)))
                .collect::<Result<Vec<_>, _>>()
        };
        let solution = match *step {
            Step::Turn { cos, sin, .. } => Some(Solution::Linear(values(&[cos, sin])?)),
            Step::Quotient { .. } | Step::Solve { .. } => Some(Solution::Linear(values(&step.outputs())?)),
            Step::Root { var, .. } => {
                values(&[var])?.pop().filter(|root| !root.is_zero()).map(Solution::Other)
            }
            _ => None,
        };
        Ok(match *step {
            Step::Turn { slope, .. } if case.component.infinite.contains(&self.space.place(slope)) => {
                Move::Passes(None)
            }
            _ => Move::Passes(solution),
        })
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
    fn conclude(
        &mut self,
        case: &mut Case<'a>,
        place: usize,
        is_complete: bool,
    ) -> Result<Option<End>, Stop> {
        if self.depth == Depth::EveryBorder
            && let Some(end) = self.emptiness(case, place)?
        {
            return Ok(Some(end));
        }
        if !case.decide_claims()?.contains(&false) {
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
        Ok(match self.emptiness(case, place)? {
            None if !self.is_proved => Some(End::Fails),
            None if is_complete => Some(self.new_exclusion(case).unwrap_or(End::Trusted)),
            end => end,
        })
    }

    /// The end of a case that is found to have no real figure.
    fn emptiness(&mut self, case: &Case<'a>, place: usize) -> Result<Option<End>, Stop> {
        // A contradiction among its signs must not end the cases that it may still split into.
        let mut examined = case.clone();
        Ok(match examined.reality(allowance::SIGNS)? {
            Reality::Empty(Emptiness::Signs) => Some(self.empty(&examined, place)?),
            Reality::Empty(Emptiness::Cells { facts, support }) => {
                Some(self.no_cell(&examined, &facts, &support, place)?)
            }
            _ => None,
        })
    }
}

/// Tells the signs of each part what its steps say, as far as that may rule it out.
fn prune(parts: &mut [Case], step: &Step) -> Result<(), Stop> {
    parts.iter_mut().try_for_each(|part| part.absorb(false, part.next))?;
    let alive: Vec<&mut Case> =
        parts.iter_mut().filter(|part| part.signs.contradiction().is_none()).collect();
    if alive.len() < 2 || step.is_choice() {
        return Ok(());
    }
    alive.into_iter().try_for_each(|part| part.absorb(true, part.next))
}
