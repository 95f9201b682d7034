//! A theorem as polynomials: what the provers decide and figures evaluate. It knows no geometry.
//!
//! A *figure* gives every variable a complex value so that all steps are met. The formulas that steps
//! compare with zero by order (radicands, signs, inequalities) are real in every figure.

use super::formula::{Formula, Formulas, Operation};
use crate::poly::Var;

/// A place in [`Statement::steps`].
pub type StepIndex = usize;

#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub formulas: Formulas,
    pub variable_count: usize,
    /// Each step uses only the variables of the steps before it.
    pub steps: Vec<Step>,
    /// The conclusions and the hypotheses depend on this many steps; the rest need only be possible.
    pub essential: usize,
    /// Each claim holds when all its formulas are zero.
    pub claims: Vec<Vec<Formula>>,
}

#[derive(Clone, Debug)]
pub enum Step {
    /// A variable that is free but for later equations and inequalities.
    Parameter {
        var: Var,
        domain: Domain,
    },
    /// A free point `(cos, sin)` of the unit circle, from the parameter `slope = sin / (1 + cos)`.
    /// The slope may be infinite, for `(-1, 0)`.
    Turn {
        slope: Var,
        cos: Var,
        sin: Var,
    },
    /// A fixed algebraic number.
    Constant {
        var: Var,
        value: Constant,
    },
    /// `denominator·var = numerator`, with a denominator that is not zero.
    Quotient {
        var: Var,
        numerator: Formula,
        denominator: Formula,
    },
    /// Two independent linear equations in two new variables.
    Solve {
        vars: [Var; 2],
        equations: [Linear; 2],
    },
    /// `var² = radicand`, with a real `var`.
    Root {
        var: Var,
        radicand: Formula,
        which: WhichRoot,
    },
    /// `Σ coefficients[k]·var^k = 0`, with three real roots, of which exactly one makes all of `selection` positive.
    Cubic {
        var: Var,
        coefficients: [Formula; 4],
        selection: [Formula; 2],
    },
    /// `var` is -1, 0 or 1, as `of` is. A figure in which `of` is zero is also one with `var` at 1 or −1, and the
    /// claims follow from their truth in that one, unless a [`Relation::Discontinuity`] sets the figure apart.
    Sign {
        var: Var,
        of: Formula,
    },
    /// `var` is 0 where `of` is zero, and 1 elsewhere.
    Indicator {
        var: Var,
        of: Formula,
    },
    Require(Relation, Formula),
}

/// Where a parameter's values lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Real,
    /// Real; later steps require it to be positive.
    Positive,
    /// Real; later steps require it to lie between 0 and 1.
    Fraction,
    /// On the complex unit circle.
    Unit,
    /// Any complex number; the step also brings in the given parameter, its conjugate.
    Complex {
        conjugate: Var,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    ImaginaryUnit,
    /// `2·cos(2π / order)`.
    TwiceCosine {
        order: u32,
    },
}

/// The equation `(x − anchor[0])·direction[1] = (y − anchor[1])·direction[0]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Linear {
    pub anchor: [Formula; 2],
    pub direction: [Formula; 2],
}

#[derive(Clone, Debug)]
pub enum WhichRoot {
    /// The root that is not negative, of a radicand that is negative in no figure.
    Length,
    /// The root that is not negative. Figures with a negative radicand do not exist.
    Principal,
    /// Either root, unless one is to be avoided. Figures with a negative radicand do not exist.
    Either(Option<Box<Avoid>>),
}

/// A root `r` stands for the pair `(base + r·direction) / scale`. If the pair of a root is `taken`, the
/// opposite root is meant.
#[derive(Clone, Debug)]
pub struct Avoid {
    pub base: [Formula; 2],
    pub direction: [Formula; 2],
    pub scale: Formula,
    pub taken: [Formula; 2],
}

/// What a [`Step::Require`] says of its formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Zero,
    /// Zero, where the formula holds only sign and indicator variables: it selects cases and cuts no dimension.
    ZeroBySigns,
    NonZero,
    Positive,
    NonNegative,
    /// Nothing is required of a figure. The claims are meant only where the formula is not zero, unless it is
    /// zero in every figure. It is a real term, or a sum of the squares of several.
    Proviso,
    /// Nothing is required, but figures in which the formula is zero are no limits of the others.
    Discontinuity,
    /// Nothing is required: it follows from the earlier steps that the formula is not negative.
    KnownNonNegative,
}

impl Step {
    /// The formulas that the step reads. Only a cubic's selection holds the step's own variable.
    pub fn inputs(&self) -> Vec<Formula> {
        match self {
            Step::Parameter { .. } | Step::Turn { .. } | Step::Constant { .. } => Vec::new(),
            Step::Quotient { numerator, denominator, .. } => vec![*numerator, *denominator],
            Step::Solve { equations, .. } => equations
                .iter()
                .flat_map(|linear| linear.anchor.into_iter().chain(linear.direction))
                .collect(),
            Step::Root { radicand, which: WhichRoot::Either(Some(avoid)), .. } => {
                [avoid.base, avoid.direction, [*radicand, avoid.scale], avoid.taken].concat()
            }
            Step::Cubic { coefficients, .. } => coefficients.to_vec(),
            Step::Root { radicand: formula, .. }
            | Step::Sign { of: formula, .. }
            | Step::Indicator { of: formula, .. }
            | Step::Require(_, formula) => vec![*formula],
        }
    }

    /// The variables that the step brings in.
    pub fn outputs(&self) -> Vec<Var> {
        match *self {
            Step::Parameter { var, domain: Domain::Complex { conjugate } } => vec![var, conjugate],
            Step::Turn { slope, cos, sin } => vec![slope, cos, sin],
            Step::Solve { vars, .. } => vars.to_vec(),
            Step::Parameter { var, .. }
            | Step::Constant { var, .. }
            | Step::Quotient { var, .. }
            | Step::Root { var, .. }
            | Step::Cubic { var, .. }
            | Step::Sign { var, .. }
            | Step::Indicator { var, .. } => vec![var],
            Step::Require(..) => Vec::new(),
        }
    }

    /// Whether either of two roots may be meant.
    pub fn is_choice(&self) -> bool {
        matches!(self, Step::Root { which: WhichRoot::Either(_), .. })
    }

    /// The formula that the step keeps from being negative, and allows to be zero.
    pub fn closed_bound(&self) -> Option<Formula> {
        match *self {
            Step::Require(Relation::NonNegative, formula)
            | Step::Root { radicand: formula, which: WhichRoot::Either(_) | WhichRoot::Principal, .. } => {
                Some(formula)
            }
            _ => None,
        }
    }

    /// Whether its values on a component may be other than the general formula's: a slope may be infinite, and an
    /// indicator 0.
    pub fn may_jump(&self) -> bool {
        matches!(self, Step::Turn { .. } | Step::Indicator { .. })
    }

    pub fn is_parameter(&self) -> bool {
        matches!(self, Step::Parameter { .. } | Step::Turn { .. })
    }

    /// The free variables among the outputs.
    pub fn parameters(&self) -> Vec<Var> {
        match *self {
            Step::Parameter { .. } => self.outputs(),
            Step::Turn { slope, .. } => vec![slope],
            _ => Vec::new(),
        }
    }
}

impl Statement {
    pub fn parameters(&self) -> Vec<Var> {
        self.steps.iter().flat_map(Step::parameters).collect()
    }

    /// The places of all steps, in an order with the same figures. First come the essential ones that are no
    /// equation and depend on no root or sign.
    pub fn rational_steps_first(&self) -> Vec<StepIndex> {
        let (mut of_var, mut of_formula) =
            (vec![false; self.variable_count], vec![false; self.formulas.len()]);
        let (mut seen, mut first, mut last) = (of_formula.clone(), Vec::new(), Vec::new());
        for (index, step) in self.steps.iter().enumerate() {
            let inputs = step.inputs();
            for part in self.formulas.new_parts(&inputs, &mut seen) {
                of_formula[part.index()] = match self.formulas.operation(part) {
                    Operation::Var(var) => of_var[var.index()],
                    other => {
                        other.operands().into_iter().flatten().any(|operand| of_formula[operand.index()])
                    }
                };
            }
            let is_rational = matches!(
                step,
                Step::Parameter { .. }
                    | Step::Turn { .. }
                    | Step::Constant { .. }
                    | Step::Quotient { .. }
                    | Step::Solve { .. }
                    | Step::Require(Relation::NonZero | Relation::Positive, _)
            );
            let waits = !is_rational
                || index >= self.essential
                || inputs.iter().any(|input| of_formula[input.index()]);
            step.outputs().into_iter().for_each(|var| of_var[var.index()] = waits);
            if waits { last.push(index) } else { first.push(index) }
        }
        [first, last].concat()
    }

    /// Whether every variable is real in every figure.
    pub fn is_real(&self) -> bool {
        !self.steps.iter().any(|step| {
            matches!(
                step,
                Step::Parameter { domain: Domain::Unit | Domain::Complex { .. }, .. }
                    | Step::Constant { value: Constant::ImaginaryUnit, .. }
            )
        })
    }
}
