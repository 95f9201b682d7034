//! A statement's conditions as the leading coefficients to branch on, and the statement where some vanish.

use rustc_hash::FxHashMap;

use crate::algebra::formula::Formula;
use crate::algebra::statement::{Domain, Relation, Statement, Step, StepIndex};
use crate::budget::{Budget, Stop};
use crate::geometry::plane::Meaning;
use crate::geometry::{Condition, Kind, ObjectId, Theorem, words};
use crate::poly::Poly;
use crate::prove::degeneracy::Degeneracy;
use crate::translate::{Base, Names, Predicate, Shape, Translation};

/// A place in [`Branching::coefficients`]. Coefficients are numbered in the order of their steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CoefficientId(pub usize);

/// A polynomial that the generic segment takes as not zero.
pub struct LeadingCoefficient {
    pub step: StepIndex,
    pub formula: Formula,
    /// The conditions that say that it is not zero. A divisor that no condition speaks of has none.
    pub met: Vec<Condition>,
    pub violated: String,
}

pub struct Branching {
    /// Only its essential steps, with one for each coefficient. The other points are at the origin.
    pub translation: Translation,
    pub coefficients: Vec<LeadingCoefficient>,
    /// For each step, the coefficient that it states or rests on.
    pub coefficient_of: Vec<Option<CoefficientId>>,
}

impl Branching {
    /// `excluded` are equations that figures are further taken not to meet.
    pub fn new(
        theorem: &Theorem,
        mut translation: Translation,
        is_essential: &[bool],
        excluded: &[Degeneracy],
        budget: &Budget,
    ) -> Result<Branching, Stop> {
        let literals: Vec<_> = excluded.iter().map(|own| (own.equation(), true)).collect();
        let (formulas, values) = Predicate::formulas(&translation, &literals);
        for (shape, _) in
            translation.shapes.iter_mut().zip(is_essential).filter(|(_, is_essential)| !**is_essential)
        {
            *shape = if let Shape::Point(_) = shape { Shape::Point([Formula::ZERO; 2]) } else { Shape::None };
        }
        let statement = &mut translation.statement;
        statement.formulas = formulas;
        let steps = std::mem::take(&mut statement.steps).into_iter().take(statement.essential);
        let steps = steps.zip(std::mem::take(&mut translation.meanings));
        let branching = Branching { translation, coefficients: Vec::new(), coefficient_of: Vec::new() };
        let mut builder = Builder { theorem, branching, known: FxHashMap::default(), budget };
        for (step, meaning) in steps {
            builder.follow(step, meaning)?;
        }
        for (degeneracy, formula) in excluded.iter().zip(values) {
            builder.state(Relation::NonZero, formula, None, &degeneracy.condition())?;
        }
        let statement = &mut builder.branching.translation.statement;
        statement.essential = statement.steps.len();
        Ok(builder.branching)
    }

    /// The statement in which the given coefficients are zero, and for each of its steps the one it comes from.
    /// An unknown that one of them was to be divided by becomes a parameter, bound by its equations alone.
    pub fn violating(
        &self,
        zero: &[CoefficientId],
        budget: &Budget,
    ) -> Result<(Statement, Vec<StepIndex>), Stop> {
        let mut statement = self.translation.statement.clone();
        let (mut steps, mut origins) = (Vec::new(), Vec::new());
        let is_zero = |formula| Step::Require(Relation::Zero, formula);
        for (index, step) in std::mem::take(&mut statement.steps).into_iter().enumerate() {
            match self.coefficient_of[index]
                .filter(|coefficient| zero.contains(coefficient))
                .map(|coefficient| &self.coefficients[coefficient.0])
            {
                None => steps.push(step),
                Some(coefficient) if coefficient.step == index => {
                    steps.extend(statement.formulas.real_zeros(coefficient.formula).into_iter().map(is_zero));
                }
                Some(_) if matches!(step, Step::Require(..)) => {}
                Some(_) => {
                    steps.extend(
                        step.outputs().into_iter().map(|var| Step::Parameter { var, domain: Domain::Real }),
                    );
                    steps.extend(step.equations(&mut statement.formulas, budget)?.into_iter().map(is_zero));
                }
            }
            origins.resize(steps.len(), index);
        }
        Ok((Statement { essential: steps.len(), steps, ..statement }, origins))
    }
}

struct Builder<'a> {
    theorem: &'a Theorem,
    branching: Branching,
    known: FxHashMap<Poly, CoefficientId>,
    budget: &'a Budget,
}

impl Builder<'_> {
    fn push(&mut self, step: Step, object: Option<ObjectId>, coefficient: Option<CoefficientId>) {
        self.branching.translation.statement.steps.push(step);
        self.branching.translation.meanings.push(Meaning { object, ..Meaning::default() });
        self.branching.coefficient_of.push(coefficient);
    }

    fn follow(&mut self, step: Step, Meaning { object, condition }: Meaning) -> Result<(), Stop> {
        let formulas = &mut self.branching.translation.statement.formulas;
        let divisor = match (&step, condition) {
            (&Step::Require(relation, formula), Some(condition))
                if !matches!(relation, Relation::Zero | Relation::NonNegative) =>
            {
                // Three points that coincide in part are segments of their own.
                if let (Condition::NotCollinear(points), Relation::NonZero) = (&condition, relation)
                    && let [a, b, c] = &points[..]
                {
                    [[a, b], [a, c], [b, c]]
                        .into_iter()
                        .try_for_each(|[p, q]| self.keep_apart(*p, *q, None))?;
                }
                return self.state(relation, formula, object, &condition);
            }
            (&Step::Require(Relation::Positive, _), None) => {
                self.push(step, object, None);
                return match self.branching.translation.frame.base {
                    Base::Axis([a, b]) if object == Some(b.into()) => {
                        self.keep_apart(a.into(), b.into(), object)
                    }
                    _ => Ok(()),
                };
            }
            (&Step::Quotient { denominator, .. }, _) => denominator,
            (Step::Solve { equations: [first, second], .. }, _) => {
                let [a, b] =
                    [0, 1].map(|axis| formulas.mul(first.direction[axis], second.direction[1 - axis]));
                formulas.sub(a, b)
            }
            _ => Formula::ONE,
        };
        let name = object.map(|object| words::mention(&self.theorem.construction, object));
        let violated = format!("{} is not determined", name.as_deref().unwrap_or("the frame"));
        let coefficient = match divisor {
            Formula::ONE => None,
            _ => self.require(Relation::NonZero, divisor, None, None, violated)?,
        };
        self.push(step, object, coefficient);
        Ok(())
    }

    fn keep_apart(&mut self, a: ObjectId, b: ObjectId, object: Option<ObjectId>) -> Result<(), Stop> {
        let translation = &mut self.branching.translation;
        let [Some(p), Some(q)] = [a, b].map(|id| self.theorem.construction.as_point(id)) else {
            return Ok(());
        };
        let ([p, q], formulas) =
            ([p, q].map(|point| translation.point(point)), &mut translation.statement.formulas);
        let [x, y] = [0, 1].map(|axis| {
            let gap = formulas.sub(q[axis], p[axis]);
            formulas.mul(gap, gap)
        });
        let square = formulas.add(x, y);
        self.state(Relation::NonZero, square, object, &Condition::distinct(a, b))
    }

    fn state(
        &mut self,
        relation: Relation,
        formula: Formula,
        object: Option<ObjectId>,
        condition: &Condition,
    ) -> Result<(), Stop> {
        let construction = &self.theorem.construction;
        let met = condition.simplified(construction);
        let violated = met.violation(construction);
        self.require(relation, formula, object, Some(met), violated).map(drop)
    }

    /// Adds the step, and returns its coefficient unless the formula is a constant.
    fn require(
        &mut self,
        relation: Relation,
        formula: Formula,
        object: Option<ObjectId>,
        met: Option<Condition>,
        violated: String,
    ) -> Result<Option<CoefficientId>, Stop> {
        let Branching { translation, coefficients, coefficient_of } = &mut self.branching;
        let expansion = Names::expansion(formula, &translation.statement.formulas, self.budget)?;
        let key = expansion.map(|(poly, _)| poly.primitive());
        let coefficient = (!key.as_ref().is_some_and(Poly::is_constant)).then(|| {
            let new = CoefficientId(coefficients.len());
            let id = key.map_or(new, |key| *self.known.entry(key).or_insert(new));
            if id == new {
                coefficients.push(LeadingCoefficient {
                    step: coefficient_of.len(),
                    formula,
                    met: Vec::new(),
                    violated,
                });
                coefficient_of[open_range(translation, object)..].fill(Some(new));
            }
            coefficients[id.0].met.extend(met);
            id
        });
        self.push(Step::Require(relation, formula), object, coefficient);
        // A point may be underdetermined, but a number with a divisor of zero does not exist.
        if relation == Relation::NonZero
            && object.is_some_and(|id| self.theorem.construction[id].kind == Kind::Number)
        {
            self.push(Step::Require(relation, formula), object, None);
        }
        Ok(coefficient)
    }
}

/// Where the last steps begin that keep an object's parameter within open bounds. The coefficient that follows them
/// stands for those bounds.
fn open_range(translation: &Translation, object: Option<ObjectId>) -> StepIndex {
    let steps = &translation.statement.steps;
    let start = steps.iter().rposition(|step| !matches!(step, Step::Require(Relation::Positive, _)));
    let is_bounded = |&start: &StepIndex| {
        matches!(steps[start], Step::Parameter { domain: Domain::Positive | Domain::Fraction, .. })
            && object.is_some()
            && translation.meanings[start].object == object
    };
    start.filter(is_bounded).unwrap_or(steps.len())
}
