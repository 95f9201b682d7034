//! Following one step in one case.

use std::rc::Rc;

use super::case::Split;
use super::{Binding, Case, Emptiness, End, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Avoid, Relation, Step, StepIndex, WhichRoot};
use crate::algebra::tower::{Element, Root};
use crate::budget::Stop;
use crate::poly::{Poly, Var};

/// What became of a case at a step.
pub enum Progress<'b, R> {
    Continues,
    Ends(End),
    Splits(Vec<Case<'b, R>>),
}

impl<'b, R: Reducer> Case<'b, R> {
    pub fn follow_step(&mut self) -> Result<Progress<'b, R>, Stop> {
        let (space, index) = (self.space.clone(), self.next);
        let formulas = &space.statement.formulas;
        self.next += 1;
        self.tower.budget.spend(10)?;
        let step = &space.statement.steps[index];
        let is_defined = match *step {
            Step::Parameter { .. } => {
                for var in step.parameters() {
                    self.assign(var, self.component.values[space.place(var).index()].clone())?;
                }
                true
            }
            Step::Turn { slope, cos, sin } => self.turn(slope, [cos, sin])?,
            Step::Constant { var, value } => {
                let generator =
                    self.tower.generators().iter().find(|generator| generator.constant == Some(value));
                let generator = generator.expect("a component holds the statement's constants").var;
                self.assign(var, self.tower.element(Poly::var(generator))?)?;
                true
            }
            Step::Quotient { var, numerator, denominator } => {
                self.reducer.divide(var, [numerator, denominator], formulas, &self.tower)?
            }
            Step::Solve { vars, ref equations } => {
                self.reducer.solve(vars, equations, formulas, &self.tower)?
            }
            Step::Root { var, radicand, ref which } => {
                let roots = self.square_roots(radicand, which)?;
                return self.branch(var, roots);
            }
            Step::Cubic { var, coefficients, .. } => {
                let cubic = coefficients
                    .iter()
                    .map(|&formula| self.remainder(formula))
                    .collect::<Result<Vec<_>, _>>()?;
                return if cubic[3].is_zero() {
                    self.undefined()
                } else {
                    self.branch(var, self.tower.roots(&cubic)?)
                };
            }
            Step::Sign { var, of } if !self.note_if_zero(of)? => {
                return self.branch(var, self.tower.known_roots(Element::integer(1), Element::integer(-1)));
            }
            Step::Sign { var, .. } => self.assign(var, Element::integer(0)).map(|()| true)?,
            Step::Indicator { var, of } => {
                let is_zero = self.note_if_zero(of)?;
                self.assign(var, Element::integer((!is_zero).into())).map(|()| true)?
            }
            Step::Require(Relation::Zero, formula) if !self.note_if_zero(formula)? => {
                self.absorb(false, index)?;
                let end = if self.signs.contradiction().is_some() {
                    End::Empty(Emptiness::Signs)
                } else {
                    End::Unmet(index)
                };
                return Ok(Progress::Ends(end));
            }
            Step::Require(Relation::ZeroBySigns, formula) => self.vanishes(formula)?,
            Step::Require(Relation::NonNegative, formula) => self.note_if_zero(formula).map(|_| true)?,
            Step::Require(Relation::Proviso, formula) => {
                let mut terms = formulas.real_zeros(formula).into_iter();
                let is_zero = terms.try_fold(true, |so_far, term| Ok(so_far && self.vanishes(term)?))?;
                self.zeros.extend(is_zero.then_some(index));
                true
            }
            // With all parameters free these rarely fail, and are looked at only if the case needs it.
            Step::Require(Relation::NonZero | Relation::Positive, formula) => {
                self.component.is_whole() || !self.vanishes(formula)?
            }
            Step::Require(Relation::Zero | Relation::KnownNonNegative | Relation::Discontinuity, _) => true,
        };
        if is_defined { Ok(Progress::Continues) } else { self.undefined() }
    }

    fn undefined(&mut self) -> Result<Progress<'b, R>, Stop> {
        let step = self.next - 1;
        Ok(Progress::Ends(End::Undefined(self.first_violation()?.unwrap_or(step))))
    }

    /// The first step so far that requires something of a formula that is zero throughout.
    pub fn first_violation(&mut self) -> Result<Option<StepIndex>, Stop> {
        let space = self.space.clone();
        for (index, step) in space.statement.steps[..self.next].iter().enumerate() {
            if let Step::Require(Relation::NonZero | Relation::Positive, formula) = *step
                && self.vanishes(formula)?
            {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn assign(&mut self, var: Var, value: Element) -> Result<(), Stop> {
        self.reducer.assign(var, &value, &self.tower)
    }

    fn note_if_zero(&mut self, formula: Formula) -> Result<bool, Stop> {
        let is_zero = self.vanishes(formula)?;
        self.zeros.extend(is_zero.then_some(self.next - 1));
        Ok(is_zero)
    }

    fn turn(&mut self, slope: Var, point: [Var; 2]) -> Result<bool, Stop> {
        let (tower, place, one) = (&self.tower, self.space.place(slope), Element::integer(1));
        let values = if self.component.infinite.contains(&place) {
            [Element::integer(0), Element::integer(-1), Element::integer(0)]
        } else {
            let slope = self.component.values[place.index()].clone();
            let square = tower.mul(&slope, &slope)?;
            let Some(scale) = tower.inverse(&tower.add(&one, &square)?)? else { return Ok(false) };
            [
                slope.clone(),
                tower.mul(&tower.sub(&one, &square)?, &scale)?,
                tower.mul(&tower.add(&slope, &slope)?, &scale)?,
            ]
        };
        [slope, point[0], point[1]]
            .into_iter()
            .zip(values)
            .try_for_each(|(var, value)| self.assign(var, value))?;
        Ok(true)
    }

    fn square_roots(&mut self, radicand: Formula, which: &WhichRoot) -> Result<Vec<Root<'b>>, Stop> {
        if self.note_if_zero(radicand)? {
            return Ok(vec![self.tower.known_root(Element::integer(0), None)]);
        }
        if let WhichRoot::Either(Some(avoid)) = which
            && let Some(taken) = self.taken_root(radicand, avoid)?
        {
            return Ok(vec![self.tower.known_root(taken.negated(), Some(&taken))]);
        }
        if let Some(base) = self.space.statement.formulas.base_of_square(radicand) {
            let root = self.remainder(base)?;
            return Ok(self.tower.known_roots(root.clone(), root.negated()));
        }
        let square = self.remainder(radicand)?;
        self.tower.roots(&[square.negated(), Element::integer(0), Element::integer(1)])
    }

    /// The root whose pair is taken, if there is one.
    fn taken_root(&mut self, radicand: Formula, avoid: &Avoid) -> Result<Option<Element>, Stop> {
        let (square, scale, tower) =
            (self.remainder(radicand)?, self.remainder(avoid.scale)?, self.tower.clone());
        let direction = [self.remainder(avoid.direction[0])?, self.remainder(avoid.direction[1])?];
        let mut offset = |axis: usize| {
            tower.sub(
                &tower.mul(&scale, &self.remainder(avoid.taken[axis])?)?,
                &self.remainder(avoid.base[axis])?,
            )
        };
        let (offset, axis) = ([offset(0)?, offset(1)?], usize::from(direction[0].is_zero()));
        if tower.cross([&offset[0], &direction[1]], [&offset[1], &direction[0]])?.is_zero()
            && let Some(root) = tower.div(&offset[axis], &direction[axis])?
            && tower.sub(&tower.mul(&root, &root)?, &square)?.is_zero()
        {
            return Ok(Some(root));
        }
        Ok(None)
    }

    fn branch(&mut self, var: Var, mut roots: Vec<Root<'b>>) -> Result<Progress<'b, R>, Stop> {
        if roots.len() == 1
            && let Some(root) = roots.pop()
        {
            self.take_root(var, root)?;
            return Ok(Progress::Continues);
        }
        self.absorb(false, self.next - 1)?;
        if self.signs.contradiction().is_some() {
            self.next -= 1;
            return Ok(Progress::Ends(End::Empty(Emptiness::Signs)));
        }
        let child = |root| {
            let mut child = self.clone();
            child.take_root(var, root).map(|()| child)
        };
        roots.into_iter().map(child).collect::<Result<_, _>>().map(Progress::Splits)
    }

    fn take_root(&mut self, var: Var, root: Root<'b>) -> Result<(), Stop> {
        let height = std::mem::replace(&mut self.tower, root.tower).generators().len();
        self.bindings.extend(root.generator.map(|(shift, scale)| Binding { var, shift, scale }));
        if root.others.len() > 1 {
            self.splits.push(Rc::new(Split { step: self.next - 1, var, others: root.others, height }));
        }
        self.assign(var, root.value)
    }
}
