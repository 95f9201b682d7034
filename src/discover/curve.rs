//! The curve that a point traces in one case, when some parameters move and the others stay.
//!
//! The case is an irreducible variety, so its image is one too. Resultants eliminate what moves, and of each only
//! the factor that vanishes on the case is kept: no extra line or circle survives.

use crate::algebra::cases::Case;
use crate::algebra::formula::Formula;
use crate::algebra::tower::{Element, Tower};
use crate::algebra::wu::ReducedChain;
use crate::budget::Stop;
use crate::notation::{Joint, Math, Unary};
use crate::poly::{Poly, Var};
use crate::sort::Sort;
use crate::translate::Names;

/// What a curve is, whatever the values of what stays fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CurveKind {
    /// Of degree 1.
    Line,
    /// A circle.
    Circle,
    /// Two lines, which may be imaginary but for their common point.
    LinePair,
    /// A parabola.
    Parabola,
    /// A hyperbola with perpendicular asymptotes.
    RectangularHyperbola,
    /// Any other of degree 2.
    Conic,
    /// Of a degree above 2.
    Higher,
}

/// One curve of a locus.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Curve {
    /// What it is.
    pub kind: CurveKind,
    /// In `x` and `y`.
    pub degree: u32,
    /// In `x`, `y` and what stays fixed; it is zero on the curve.
    pub polynomial: String,
    /// The equations of the roots that the polynomial holds.
    pub roots: Vec<String>,
    /// What the curve says of the point, if simple words do.
    pub text: Option<String>,
    /// In the locus's example: the powers of `x` and `y`, each with its coefficient. Empty if unknown.
    pub(crate) terms: Vec<([u32; 2], f64)>,
}

const ELIMINATION_FAILED: Stop = Stop::Limit("elimination by resultants");

struct Equation {
    degree: u32,
    poly: Poly,
    terms: Vec<([u32; 2], Element)>,
}

/// A point of a case, and polynomials that tie it to the parameters.
pub struct Graph<'c, 'b> {
    case: &'c Case<'b, ReducedChain>,
    /// For each variable of the tower, and then for the point's two.
    values: Vec<Element>,
    polys: Vec<Poly>,
    axes: [Var; 2],
}

impl<'c, 'b> Graph<'c, 'b> {
    pub fn new(case: &'c Case<'b, ReducedChain>, point: [Formula; 2]) -> Result<Self, Stop> {
        let (tower, mut values) = (&case.tower, case.component.values.clone());
        let axes = [0, 1].map(|axis| Var(tower.spare_var().0 + axis));
        let mut polys = Vec::new();
        for generator in tower.generators() {
            values.push(tower.element(Poly::var(generator.var))?);
            polys.push(generator.polynomial());
        }
        let mut working = case.clone();
        values.extend([working.remainder(point[0])?, working.remainder(point[1])?]);
        for var in case.component.chain.iter().map(|(bound, _)| *bound).chain(axes) {
            let value = &values[var.index()];
            polys.push(&tower.denominator(value)?.mul_monomial(&[(var, 1)]) - &tower.numerator(value)?);
        }
        Ok(Graph { case, values, polys, axes })
    }

    fn value(&self, poly: &Poly) -> Result<Element, Stop> {
        self.case.tower.evaluate(poly, &|var| self.values[var.index()].clone())
    }

    /// The moving parameters, after the generators that move with them.
    fn moving_with(&self, parameters: &[Var]) -> Vec<Var> {
        let tower = &self.case.tower;
        let generators = tower.generators().iter().rev().map(|generator| generator.var).filter(|var| {
            let support = tower.support([&self.values[var.index()]]);
            parameters.iter().any(|parameter| support.contains(parameter.index()))
        });
        generators.chain(parameters.iter().rev().copied()).collect()
    }

    /// The dimension of what the point sweeps, by the rank of the Jacobian.
    pub fn freedom(&self, parameters: &[Var]) -> Result<usize, Stop> {
        let (tower, moving) = (&self.case.tower, self.moving_with(parameters));
        let columns = [&moving[..], &self.axes].concat();
        let row = |poly: &Poly| columns.iter().map(|&var| self.value(&poly.derivative(var))).collect();
        let mut rows: Vec<Vec<Element>> = self.polys.iter().map(row).collect::<Result<_, _>>()?;
        let mut freedom = 0;
        for column in 0..columns.len() {
            let Some(pivot) = rows.iter().position(|row| !row[column].is_zero()) else {
                freedom += usize::from(column >= moving.len());
                continue;
            };
            let pivot = rows.remove(pivot);
            for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
                for later in (column..columns.len()).rev() {
                    row[later] = tower.cross([&row[later], &pivot[column]], [&row[column], &pivot[later]])?;
                }
            }
        }
        Ok(freedom)
    }

    fn vanishing_factor(&self, poly: &Poly) -> Result<Option<Poly>, Stop> {
        let mut factors =
            if poly.is_zero() { Vec::new() } else { poly.factor(self.case.tower.budget)?.factors };
        factors.order_by_key(|(factor, _)| factor.len());
        let last = factors.pop().map(|(factor, _)| factor);
        for (factor, _) in factors {
            if self.value(&factor)?.is_zero() {
                return Ok(Some(factor));
            }
        }
        Ok(last)
    }

    /// The coefficients that are not zero, with their powers of `x` and `y`, the highest first.
    fn terms(&self, poly: &Poly) -> Result<Vec<([u32; 2], Element)>, Stop> {
        let mut terms = Vec::new();
        for (part, i) in poly.coefficients(self.axes[0]).iter().zip(0..) {
            for (coefficient, j) in part.coefficients(self.axes[1]).iter().zip(0..) {
                terms.extend(Some(([i, j], self.value(coefficient)?)).filter(|(_, value)| !value.is_zero()));
            }
        }
        terms.order_by_key(|&([i, j], _)| std::cmp::Reverse((i + j, i)));
        Ok(terms)
    }

    /// The polynomial of least degree that is free of these variables and says something of the point.
    fn eliminated(&self, vars: &[Var]) -> Result<Option<Equation>, Stop> {
        let (tower, mut polys) = (&self.case.tower, self.polys.clone());
        for &var in vars {
            let mut holding: Vec<Poly> = polys.extract_if(.., |poly| poly.contains(var)).collect();
            holding.order_by_key(|poly| (poly.degree(var), poly.len()));
            for other in holding.iter().skip(1) {
                let factor = self.vanishing_factor(&holding[0].resultant(other, var, tower.budget)?)?;
                polys.extend(factor.filter(|factor| !polys.contains(factor)));
            }
        }
        let mut equations = Vec::new();
        for mut poly in polys {
            for root in tower.generators().iter().rev() {
                poly = poly.pseudo_remainder(&root.polynomial(), root.var, tower.budget)?;
            }
            let Some(poly) = self.vanishing_factor(&poly)? else { continue };
            let terms = self.terms(&poly)?;
            equations.extend(terms.first().map(|([i, j], _)| i + j).map(|degree| Equation {
                degree,
                poly,
                terms,
            }));
        }
        Ok(equations.into_iter().min_by_key(|equation| (equation.degree, equation.poly.len())))
    }

    /// Fixed roots stay in the equation only if they part the curve from its conjugates.
    fn equation(&self, parameters: &[Var]) -> Result<Equation, Stop> {
        let (roots, moving) = (self.case.tower.generators(), self.moving_with(parameters));
        let is_rational = |own: &Equation| roots.iter().all(|root| !own.poly.contains(root.var));
        let own = match self.eliminated(&moving)? {
            Some(own) if own.degree == 1 || is_rational(&own) => return Ok(own),
            own => own,
        };
        let all: Vec<Var> =
            roots.iter().rev().map(|root| root.var).chain(parameters.iter().rev().copied()).collect();
        match (own, self.eliminated(&all)?) {
            (Some(own), Some(with_conjugates))
                if own.degree == with_conjugates.degree || with_conjugates.degree % own.degree != 0 =>
            {
                Ok(with_conjugates)
            }
            (own, with_conjugates) => own.or(with_conjugates).ok_or(ELIMINATION_FAILED),
        }
    }

    /// `point` gives the tower's variables their values in the example, as far as they have one.
    pub fn curve(&self, parameters: &[Var], names: &Names, point: &[f64]) -> Result<Curve, Stop> {
        let (tower, Equation { degree, poly, terms }) = (&self.case.tower, self.equation(parameters)?);
        let show = |poly: &Poly| names.poly(&self.case.space.in_statement(poly, tower));
        let coefficient = |[i, j]: [u32; 2]| poly.coefficient(self.axes[0], i).coefficient(self.axes[1], j);
        let roots = tower.generators().iter().filter(|root| poly.contains(root.var));
        let is_known = poly.vars().iter().all(|var| self.axes.contains(var) || var.index() < point.len());
        let numeric = terms
            .iter()
            .filter(|_| is_known)
            .map(|&(powers, _)| (powers, approximate(&coefficient(powers), point)));
        Ok(Curve {
            kind: kind(degree, &terms, tower)?,
            degree,
            polynomial: written(terms.iter().map(|&(powers, _)| (powers, coefficient(powers))), show)
                .to_string(),
            roots: roots.map(|root| show(&root.polynomial()).against_zero('=').to_string()).collect(),
            text: None,
            terms: numeric.collect(),
        })
    }
}

pub fn approximate(poly: &Poly, point: &[f64]) -> f64 {
    let power = |(var, exponent): (Var, u32)| point[var.index()].powi(exponent as i32);
    poly.terms().map(|term| term.coefficient().to_f64() * term.powers().map(power).product::<f64>()).sum()
}

/// By powers of `x` and `y`, and with a positive first term.
fn written(terms: impl Iterator<Item = ([u32; 2], Poly)>, show: impl Fn(&Poly) -> Math) -> Math {
    let mut first_sign = None;
    let terms = terms.map(|(powers, coefficient)| {
        let is_negative = coefficient.leading_coefficient().is_negative();
        let size = if is_negative { -&coefficient } else { coefficient };
        let powers = ["x", "y"].into_iter().zip(powers).filter(|&(_, exponent)| exponent > 0);
        let powers = powers.map(|(name, exponent)| Math::name(name).power(exponent));
        Math::term(show(&size).under_if(size.len() > 1, Unary::Brackets), powers)
            .under_if(*first_sign.get_or_insert(is_negative) != is_negative, Unary::Minus)
    });
    Math::joined(Joint::Sum, terms)
}

fn kind(degree: u32, terms: &[([u32; 2], Element)], tower: &Tower) -> Result<CurveKind, Stop> {
    if degree != 2 {
        return Ok(if degree == 1 { CurveKind::Line } else { CurveKind::Higher });
    }
    let of = |powers| {
        terms.iter().find(|(own, _)| *own == powers).map_or(Element::integer(0), |(_, value)| value.clone())
    };
    let [a, c, f] = [[2, 0], [0, 2], [0, 0]].map(of);
    let [b, d, e] = [[1, 1], [1, 0], [0, 1]].map(|powers| of(powers).halved());
    let minor = tower.cross([&a, &c], [&b, &b])?;
    let mixed =
        tower.cross([&d, &tower.cross([&b, &e], [&c, &d])?], [&e, &tower.cross([&a, &e], [&b, &d])?])?;
    Ok(if tower.add(&mixed, &tower.mul(&f, &minor)?)?.is_zero() {
        CurveKind::LinePair
    } else if b.is_zero() && tower.sub(&a, &c)?.is_zero() {
        CurveKind::Circle
    } else if minor.is_zero() {
        CurveKind::Parabola
    } else if tower.add(&a, &c)?.is_zero() {
        CurveKind::RectangularHyperbola
    } else {
        CurveKind::Conic
    })
}
