//! The exact coordinates of a figure, by following its steps in algebra with its parameters put in.

use std::rc::Rc;

use num_complex::Complex64;

use super::Figure;
use crate::algebra::cases::{Binding, Case, Component, End, Progress, Space, TriangularSet};
use crate::algebra::formula::Formula;
use crate::algebra::real::{Ball, Narrow, constant_value, element_value};
use crate::algebra::statement::{Constant, Domain, Step};
use crate::algebra::tower::{Element, Tower};
use crate::algebra::wu::ReducedChain;
use crate::budget::Stop;
use crate::geometry::plane::Coordinates;
use crate::notation::{Joint, Math, Unary};
use crate::poly::{Int, Poly, Var};

/// Longer expressions help nobody.
const MAX_LENGTH: usize = 2000;

pub struct Exact<'b> {
    case: Case<'b, ReducedChain>,
    /// The values of the tower's variables.
    point: Vec<Narrow>,
}

fn ball(value: Complex64) -> Narrow {
    Narrow::float(value.re, 0).add(&Narrow::float(value.im, 0).times_i())
}

impl<'b> Exact<'b> {
    /// `None` if the figure cannot be told from its conjugates.
    pub fn new(space: &Rc<Space>, component: &Component<'b>, figure: &Figure) -> Result<Option<Self>, Stop> {
        let whole = Component::whole(space, component.infinite.clone(), component.tower.budget)?;
        let mut set = sample_polynomials(space, &whole, figure);
        set.retain(|(var, _)| component.is_free(*var));
        set.extend(component.chain.iter().cloned());
        for part in whole.parts(&set, &[])? {
            let mut exact = Exact { case: Case::new(space.clone(), Rc::new(part)), point: Vec::new() };
            if exact.follow(figure)? && exact.agrees_with(figure)? {
                return Ok(Some(exact));
            }
        }
        Ok(None)
    }

    fn approximate(&self, tower: &Tower, element: &Element) -> Result<Complex64, Stop> {
        Ok(element_value(tower, element, &self.point, 0)?
            .map_or(f64::NAN.into(), |value| value.approximation()))
    }

    /// Gives values to the generators that have none yet.
    fn extend_point(&mut self, figure: &Figure) -> Result<(), Stop> {
        let case = self.case.clone();
        let (space, tower) = (&case.space, &case.tower);
        let own = case
            .component
            .bindings
            .iter()
            .map(|binding| Binding { var: space.parameters[binding.var.index()], ..binding.clone() });
        let mut bindings = own.chain(case.bindings.iter().cloned());
        self.point = space.parameters.iter().map(|var| ball(figure.values[var.index()])).collect();
        for generator in tower.generators() {
            let value =
                match (generator.constant, generator.constant.is_none().then(|| bindings.next()).flatten()) {
                    (_, Some(Binding { var, shift, scale })) => ball(
                        (figure.values[var.index()] - self.approximate(tower, &shift)?)
                            * self.approximate(tower, &scale)?,
                    ),
                    (constant, None) => {
                        constant_value(constant.unwrap_or(Constant::ImaginaryUnit), 0, tower.budget)?
                    }
                };
            self.point.push(value);
        }
        Ok(())
    }

    /// At each split, takes the part whose rivals' polynomial is farthest from zero at the figure.
    fn follow(&mut self, figure: &Figure) -> Result<bool, Stop> {
        while self.case.next < self.case.space.statement.steps.len() {
            let parts = match self.case.follow_step()? {
                Progress::Continues => continue,
                Progress::Ends(End::Reached(_)) => break,
                Progress::Ends(_) => return Ok(false),
                Progress::Splits(parts) => parts,
            };
            self.extend_point(figure)?;
            let mut best = -1.0;
            for part in parts {
                let Some(split) = part.splits.last() else { continue };
                let at = figure.values[split.var.index()];
                let value =
                    split.others.iter().rev().try_fold(Complex64::default(), |sum, coefficient| {
                        self.approximate(&part.tower, coefficient).map(|value| sum * at + value)
                    })?;
                if value.norm() > best {
                    (best, self.case) = (value.norm(), part);
                }
            }
        }
        self.extend_point(figure).map(|()| true)
    }

    fn agrees_with(&mut self, figure: &Figure) -> Result<bool, Stop> {
        let space = self.case.space.clone();
        let is_close = |a: Complex64, b: Complex64| (a - b).norm() <= 1e-7 * (1.0 + b.norm());
        for step in space.statement.steps.iter().filter(|step| !matches!(step, Step::Turn { .. })) {
            for var in step.outputs() {
                let value = self.case.value(var)?;
                if !is_close(self.approximate(&self.case.tower, &value)?, figure.values[var.index()]) {
                    return Ok(false);
                }
            }
        }
        for generator in self.case.tower.generators() {
            let own = self.point[generator.var.index()].approximation();
            if let Some(square) = &generator.square
                && !is_close(own * own, self.approximate(&self.case.tower, square)?)
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A point's `x` and `y` as number expressions of the language, and their values.
    pub fn point(
        &mut self,
        pair: [Formula; 2],
        coordinates: Coordinates,
    ) -> Result<Option<[(Math, f64); 2]>, Stop> {
        let (p, q, tower) = (self.case.remainder(pair[0])?, self.case.remainder(pair[1])?, &self.case.tower);
        let [x, y] = match coordinates {
            Coordinates::Cartesian => [p, q],
            Coordinates::Isotropic => {
                let i = tower.element(Poly::var(imaginary_unit(tower)))?;
                [tower.add(&p, &q)?.halved(), tower.mul(&tower.sub(&q, &p)?, &i)?.halved()]
            }
        };
        let (x_value, y_value) =
            (self.approximate(tower, &x)?.re + 0.0, self.approximate(tower, &y)?.re + 0.0);
        Ok(self.write(&x)?.zip(self.write(&y)?).map(|(x, y)| [(x, x_value), (y, y_value)]))
    }

    fn write(&self, element: &Element) -> Result<Option<Math>, Stop> {
        let tower = &self.case.tower;
        let numerator = tower.numerator(element)?;
        let mut names = Vec::new();
        for var in numerator.vars() {
            let Some(name) = self.write_generator(var)? else { return Ok(None) };
            names.push((var, name));
        }
        let name = |var: Var| {
            names.iter().find(|(named, _)| *named == var).map_or(Math::Nothing, |(_, name)| name.clone())
        };
        let value =
            Math::polynomial(&numerator, usize::MAX, name).over(Math::integer(element.denominator.clone()));
        Ok((value.to_string().len() <= MAX_LENGTH).then_some(value))
    }

    fn write_generator(&self, var: Var) -> Result<Option<Math>, Stop> {
        let (tower, value) = (&self.case.tower, self.point[var.index()].approximation());
        let Some(generator) = tower.level_of(var).map(|level| &tower.generators()[level]) else {
            return Ok(None);
        };
        Ok(match (&generator.square, generator.constant) {
            (Some(square), _) if value.im.abs() < value.re.abs() => self.write(square)?.map(|square| {
                let root = square.under(Unary::Root);
                if value.re > 0.0 { root } else { root.under(Unary::Minus).under(Unary::Brackets) }
            }),
            (None, Some(Constant::TwiceCosine { order })) => {
                let angle = Math::integer(360).over(Math::integer(order as i64));
                Some(
                    Math::joined(Joint::Product, [Math::integer(2), angle.under(Unary::Cosine)])
                        .under(Unary::Brackets),
                )
            }
            _ => None,
        })
    }
}

fn imaginary_unit(tower: &Tower) -> Var {
    let unit =
        tower.generators().iter().find(|generator| generator.constant == Some(Constant::ImaginaryUnit));
    unit.map_or_else(|| tower.spare_var(), |generator| generator.var)
}

/// For each parameter, the linear polynomial that has the sample's value as its root.
fn sample_polynomials(space: &Space, whole: &Component, figure: &Figure) -> TriangularSet {
    let i = imaginary_unit(&whole.tower);
    let linear = |var: Var, [re, im, below]: [Int; 3]| {
        (var, Poly::from_terms([(below, vec![(var, 1)]), (-&re, Vec::new()), (-&im, vec![(i, 1)])]))
    };
    let mut set = Vec::new();
    for step in space.statement.steps.iter().filter(|step| step.is_parameter()) {
        let var = space.place(step.parameters()[0]);
        let ratio = |place: usize| <[i64; 2]>::from(figure.sample.parameters[place]).map(Int::from);
        let [p, q] = ratio(var.index());
        match step {
            Step::Parameter { domain: Domain::Unit, .. } => {
                set.push(linear(var, [&(&q * &q) - &(&p * &p), &(&p + &p) * &q, &(&q * &q) + &(&p * &p)]));
            }
            Step::Parameter { domain: Domain::Complex { .. }, .. } => {
                let [r, s] = ratio(var.index() + 1);
                set.push(linear(var, [&p * &s, &r * &q, &q * &s]));
                set.push(linear(Var(var.0 + 1), [&p * &s, -&(&r * &q), &q * &s]));
            }
            _ => set.push(linear(var, [p, Int::zero(), q])),
        }
    }
    set
}
