//! Irreducible sets of parameter values, each given by its generic point.

use super::{Space, TriangularSet};
use crate::algebra::statement::Step;
use crate::algebra::tower::{Element, Tower};
use crate::budget::{Budget, Stop};
use crate::poly::{Poly, Var};

/// A generator is `(var − shift)·scale`.
#[derive(Clone, Debug)]
pub struct Binding {
    pub var: Var,
    pub shift: Element,
    pub scale: Element,
}

/// All variables here are the tower's.
#[derive(Clone)]
pub struct Component<'b> {
    /// The statement's constants, then a generator for each bound parameter that is not rational in the rest.
    pub tower: Tower<'b>,
    /// One for each parameter; a free one is itself.
    pub values: Vec<Element>,
    /// The slopes that are infinite.
    pub infinite: Vec<Var>,
    /// Its irreducible ascending chain, in the parameters and the constants.
    pub chain: TriangularSet,
    /// Polynomials in the parameters and the constants that vanish on it, and have it as a component.
    pub equations: Vec<Poly>,
    /// If it comes of a stratum: a triangular set of which it is a part, and the polynomials that the stratum keeps from
    /// zero. Its unmet equations are not pursued on their zeros.
    pub links: TriangularSet,
    pub nonzero: Vec<Poly>,
    /// For each generator that is no constant, the parameter it stands for.
    pub bindings: Vec<Binding>,
}

impl<'b> Component<'b> {
    /// All parameter values at which exactly the given slopes are infinite.
    pub fn whole(space: &Space, infinite: Vec<Var>, budget: &'b Budget) -> Result<Self, Stop> {
        let mut tower = Tower::new(space.parameters.len(), budget);
        for step in &space.statement.steps {
            if let Step::Constant { value, .. } = step {
                tower.adjoin_constant(*value)?;
            }
        }
        let values = (0..space.parameters.len() as u32).map(|place| tower.parameter(Var(place))).collect();
        Ok(Component {
            tower,
            values,
            infinite,
            chain: Vec::new(),
            equations: Vec::new(),
            links: Vec::new(),
            nonzero: Vec::new(),
            bindings: Vec::new(),
        })
    }

    pub fn is_whole(&self) -> bool {
        self.chain.is_empty() && self.infinite.is_empty()
    }

    pub fn is_free(&self, parameter: Var) -> bool {
        !self.infinite.contains(&parameter) && self.chain.iter().all(|(bound, _)| *bound != parameter)
    }

    /// Whether a variable is a free parameter, and no constant.
    pub fn has_free(&self, var: Var) -> bool {
        var.index() < self.values.len() && self.is_free(var)
    }

    pub fn dimension(&self) -> usize {
        self.values.len() - self.infinite.len() - self.chain.len()
    }

    pub fn constant_count(&self) -> usize {
        self.tower.generators().len() - self.bindings.len()
    }

    /// The value of a polynomial in the parameters and the constants.
    pub fn value_of(&self, poly: &Poly) -> Result<Element, Stop> {
        if poly.vars().into_iter().all(|var| var.index() >= self.values.len() || self.is_free(var)) {
            return self.tower.element(poly.clone());
        }
        let constants = self.tower.generators()[..self.constant_count()]
            .iter()
            .map(|own| self.tower.element(Poly::var(own.var)));
        let values: Vec<Element> =
            self.values.iter().cloned().map(Ok).chain(constants).collect::<Result<_, _>>()?;
        self.tower.evaluate(poly, &|var| values[var.index()].clone())
    }

    /// The irreducible parts of the generic zeros of a triangular set, within this whole component.
    pub fn parts(&self, set: &TriangularSet, equations: &[Poly]) -> Result<Vec<Self>, Stop> {
        let mut parts = vec![Component { equations: equations.to_vec(), ..self.clone() }];
        for (var, poly) in set {
            parts =
                parts.iter().map(|part| part.bind(*var, poly, None)).collect::<Result<Vec<_>, _>>()?.concat();
        }
        Ok(parts)
    }

    /// The same, less some on which another polynomial is not zero. A common divisor with that spares factoring.
    pub fn parts_with(&self, set: &TriangularSet, other: &Poly) -> Result<Vec<Self>, Stop> {
        let highest = set.iter().rposition(|(var, _)| other.contains(*var));
        let equations = set.iter().map(|(_, poly)| poly.clone()).collect();
        let mut parts = vec![Component { equations, links: set.clone(), ..self.clone() }];
        for (place, (var, poly)) in set.iter().enumerate() {
            let other = Some(other).filter(|other| highest == Some(place) && *other != poly);
            let bind = |part: &Self| part.bind(*var, poly, other);
            parts = parts.iter().map(bind).collect::<Result<Vec<_>, _>>()?.concat();
        }
        Ok(parts)
    }

    fn bind(&self, var: Var, poly: &Poly, other: Option<&Poly>) -> Result<Vec<Self>, Stop> {
        let in_var = |poly: &Poly| -> Result<Vec<Element>, Stop> {
            poly.coefficients(var).iter().map(|part| self.value_of(part)).collect()
        };
        let mut coefficients = in_var(poly)?;
        if coefficients.last().is_none_or(Element::is_zero) {
            return Ok(Vec::new());
        }
        if let Some(other) = other {
            coefficients = self.tower.gcd(&coefficients, &in_var(other)?)?;
        }
        let mut parts = Vec::new();
        for root in self.tower.roots(&coefficients)? {
            let spare = self.tower.spare_var();
            let factor = Poly::from_coefficients(spare, &self.tower.cleared(&root.factor)?);
            let factor =
                self.in_parameters(&factor)?.rename(|other| if other == spare { var } else { other });
            let mut part = Component { tower: root.tower, ..self.clone() };
            part.values[var.index()] = root.value;
            part.chain.push((var, factor));
            part.bindings.extend(root.generator.map(|(shift, scale)| Binding { var, shift, scale }));
            parts.push(part);
        }
        Ok(parts)
    }

    /// Writes the component's generators by the parameters they stand for, and clears denominators.
    pub fn in_parameters(&self, poly: &Poly) -> Result<Poly, Stop> {
        let (tower, mut poly) = (&self.tower, poly.clone());
        for (binding, generator) in
            self.bindings.iter().zip(&tower.generators()[self.constant_count()..]).rev()
        {
            let offset = tower.mul(&binding.shift, &binding.scale)?;
            let cleared = tower.cleared(&[offset.negated(), binding.scale.clone(), Element::integer(1)])?;
            let (numerator, denominator) = (Poly::from_coefficients(binding.var, &cleared[..2]), &cleared[2]);
            let (mut sum, mut power) = (Poly::zero(), Poly::one());
            for coefficient in poly.coefficients(generator.var).iter().rev() {
                sum = &sum.mul(&numerator, tower.budget)? + &coefficient.mul(&power, tower.budget)?;
                power = power.mul(denominator, tower.budget)?;
            }
            poly = sum.primitive();
        }
        Ok(poly)
    }

    /// A polynomial in the parameters and the constants that vanishes wherever one in `tower`, an extension of
    /// this component's, does.
    pub fn norm(&self, poly: &Poly, tower: &Tower) -> Result<Poly, Stop> {
        self.in_parameters(&tower.norm(poly, self.tower.generators().len())?)
    }

    /// Whether it may lie in the closure of a larger component: the equations of that one vanish on it.
    pub fn may_lie_in(&self, larger: &Component) -> Result<bool, Stop> {
        if larger.dimension() <= self.dimension()
            || larger.infinite.iter().any(|slope| !self.infinite.contains(slope))
        {
            return Ok(false);
        }
        for (_, poly) in &larger.chain {
            // Each degree is that of the whole polynomial: `s − t` vanishes where both slopes are infinite.
            let at_infinity = self
                .infinite
                .iter()
                .fold(poly.clone(), |rest, &slope| rest.coefficient(slope, poly.degree(slope)));
            if !self.value_of(&at_infinity)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn equals(&self, other: &Component) -> Result<bool, Stop> {
        if self.infinite != other.infinite || self.chain.len() != other.chain.len() {
            return Ok(false);
        }
        for (var, poly) in &other.chain {
            if !self.value_of(poly)?.is_zero() || self.value_of(&poly.initial(*var))?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
