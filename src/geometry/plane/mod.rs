//! The primitives that built-ins are defined from. Each writes steps of a polynomial statement and notes
//! what they mean.

mod angle;
mod claim;
mod conic;
mod cosines;
mod curves;
mod cut_conic;
mod dimension;
mod free;
mod incidence;
mod intersect;
mod logic;
mod pencil;
mod quantity;
mod term;
mod trigonometry;
mod value;
mod vector;
mod winding;

use num_rational::BigRational;
use num_traits::Signed;
use rustc_hash::{FxHashMap, FxHashSet};

pub use angle::Measure;
pub use claim::{AngleIs, Claim, Compound, Proper};
pub use curves::Center;
pub use dimension::Dimension;
pub use free::Style;
pub use pencil::LoosePoint;
pub use quantity::Quantity;
pub use term::{Coordinates, Sheet, Term};
pub use value::{Arc, Arguments, Circle, Curve, Extent, Focal, Form, Line, Species, Value};
pub use vector::Vector;

use super::{Condition, ObjectId};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Avoid, Constant, Linear, Relation, Statement, Step, WhichRoot};
use crate::budget::Stop;

/// What a step stands for.
#[derive(Clone, Debug, Default)]
pub struct Meaning {
    /// The object whose definition made the step; none for the steps of a frame.
    pub object: Option<ObjectId>,
    /// The words for a requirement that users are told of.
    pub condition: Option<Condition>,
}

/// The changes of figure that leave the theorem as it is.
#[derive(Clone, Copy, Debug)]
pub struct Invariance {
    /// Translations and rotations.
    pub position: bool,
    pub scale: bool,
    /// Reflections.
    pub mirror: bool,
}

impl Invariance {
    pub const FULL: Invariance = Invariance { position: true, scale: true, mirror: true };
    pub const NONE: Invariance = Invariance { position: false, scale: false, mirror: false };
}

/// How the object at hand picks among two values.
#[derive(Clone, Copy, Default)]
pub enum Pick<'a> {
    #[default]
    Either,
    /// The second common point, where this one is the first.
    Beside(Vector<'a>),
    /// The one that the twin, which took this root, did not.
    Twin(Term<'a>),
}

/// A step's inputs, so that a step written twice is one.
#[derive(PartialEq, Eq, Hash)]
enum Made {
    Quotient(Formula, Formula),
    Solve([Linear; 2]),
    Root(Formula),
    Sign(Formula),
    Third([Formula; 2]),
}

pub struct Plane<'a> {
    sheet: &'a Sheet,
    style: Style,
    steps: Vec<(Step, Meaning)>,
    made: FxHashMap<Made, [Term<'a>; 2]>,
    required: FxHashSet<(Relation, Formula, Option<Condition>)>,
    conditions: FxHashSet<Condition>,
    incidence: incidence::Incidence<'a>,
    cosines: cosines::Cosines<'a>,
    /// Vectors by the formula of their squared length.
    spokes: FxHashMap<Formula, Vector<'a>>,
    passed_limit: Option<&'static str>,
    alternatives: logic::Alternatives<'a>,
    pub invariance: Invariance,
    /// The object being defined.
    pub object: Option<ObjectId>,
    pub pick: Pick<'a>,
    /// The root that it chose, if it made a choice.
    pub chosen: Option<Term<'a>>,
}

impl<'a> Plane<'a> {
    pub fn new(sheet: &'a Sheet, style: Style) -> Self {
        if sheet.coordinates == Coordinates::Isotropic {
            sheet.i();
        }
        Plane {
            sheet,
            style,
            steps: Vec::new(),
            made: FxHashMap::default(),
            required: FxHashSet::default(),
            conditions: FxHashSet::default(),
            incidence: Default::default(),
            cosines: Default::default(),
            spokes: FxHashMap::default(),
            passed_limit: None,
            alternatives: Default::default(),
            invariance: Invariance::FULL,
            object: None,
            pick: Pick::Either,
            chosen: None,
        }
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn formula_count(&self) -> usize {
        self.sheet.formulas.borrow().len()
    }

    /// The statement, whose first `essential` steps are those the claims need, and the meaning of each step.
    pub fn finish(
        mut self,
        essential: usize,
        claims: Vec<Vec<Formula>>,
    ) -> Result<(Statement, Vec<Meaning>), Stop> {
        if let Some(limit) = self.passed_limit {
            return Err(Stop::Limit(limit));
        }
        let mut leading = self.cosines.steps(self.sheet)?;
        leading.extend(
            self.sheet.imaginary_unit.get().map(|var| Step::Constant { var, value: Constant::ImaginaryUnit }),
        );
        let essential = essential + leading.len();
        let (steps, meanings) =
            leading.into_iter().map(|step| (step, Meaning::default())).chain(self.steps.drain(..)).unzip();
        let variable_count = self.sheet.variable_count.get() as usize;
        Ok((
            Statement { formulas: self.sheet.formulas.take(), variable_count, steps, essential, claims },
            meanings,
        ))
    }

    pub fn integer(&self, value: i64) -> Term<'a> {
        self.sheet.fraction(value, 1)
    }

    pub fn fraction(&self, numerator: i64, denominator: i64) -> Term<'a> {
        self.sheet.fraction(numerator, denominator)
    }

    pub fn constant(&self, value: &BigRational) -> Value<'a> {
        let term = self.sheet.write(|formulas| formulas.constant(value));
        let number = if value.is_negative() {
            Quantity::of(term, Dimension::PURE)
        } else {
            Quantity::nonnegative(term, Dimension::PURE)
        };
        Value::Constant(value.clone(), number)
    }

    fn push(&mut self, step: Step) {
        self.steps.push((step, Meaning { object: self.object, condition: None }));
    }

    /// The variables of the step that `write` adds, or of the same step if it was added before.
    fn once(&mut self, key: Made, write: impl FnOnce(&mut Self) -> [Term<'a>; 2]) -> [Term<'a>; 2] {
        if let Some(known) = self.made.get(&key) {
            return *known;
        }
        let terms = write(self);
        self.made.insert(key, terms);
        terms
    }

    fn single(&mut self, key: Made, step: impl FnOnce(crate::poly::Var, Term<'a>) -> Step) -> Term<'a> {
        self.once(key, |plane| {
            let (var, term) = plane.sheet.new_variable();
            plane.push(step(var, term));
            [term; 2]
        })[0]
    }

    pub fn require(&mut self, relation: Relation, term: Term<'a>, condition: Option<Condition>) {
        let term = self.guarded(relation, term);
        if self.required.insert((relation, term.formula, condition.clone())) {
            self.conditions.extend(condition.clone().filter(|_| relation == Relation::NonZero));
            let meaning = Meaning { object: self.object, condition };
            self.steps.push((Step::Require(relation, term.formula), meaning));
        }
    }

    pub fn require_nonzero(&mut self, term: Term<'a>, condition: Condition) {
        self.require(Relation::NonZero, term, Some(condition));
    }

    pub fn require_zero(&mut self, term: Term<'a>, condition: Condition) {
        self.require(Relation::Zero, term, Some(condition));
    }

    /// Two of the arguments, required to be different points.
    pub fn distinct(&mut self, given: &Arguments<'a>, first: usize, second: usize) -> [Vector<'a>; 2] {
        let [a, b] = [given.point(first), given.point(second)];
        self.require_nonzero(a.squared_distance(b), Condition::distinct(given.ids[first], given.ids[second]));
        self.require(Relation::KnownNonNegative, a.squared_distance(b), None);
        [a, b]
    }

    /// The first three arguments, required not to be collinear.
    pub fn triangle(&mut self, given: &Arguments<'a>) -> [Vector<'a>; 3] {
        let [a, b, c] = given.points();
        self.require_nonzero(a.orientation(b, c), Condition::not_collinear(&given.ids[..3]));
        [a, b, c]
    }

    /// A variable for the quotient. What is required so far must keep the denominator from zero.
    pub fn quotient(&mut self, numerator: Term<'a>, denominator: Term<'a>) -> Term<'a> {
        let is_simple = self.sheet.formulas.borrow().operation(numerator.formula).operands().is_none();
        if numerator.formula == Formula::ZERO || (is_simple && denominator.formula == Formula::ONE) {
            return numerator;
        }
        let (numerator, denominator) = (numerator.formula, denominator.formula);
        self.single(Made::Quotient(numerator, denominator), |var, _| Step::Quotient {
            var,
            numerator,
            denominator,
        })
    }

    pub fn divided(&mut self, vector: Vector<'a>, denominator: Term<'a>) -> Vector<'a> {
        Vector(vector.0.map(|term| self.quotient(term, denominator)))
    }

    /// Gives a vector variables of its own, which keeps later polynomials small.
    pub fn place(&mut self, vector: Vector<'a>) -> Vector<'a> {
        self.divided(vector, self.integer(1))
    }

    fn root(&mut self, radicand: Term<'a>, which: WhichRoot) -> Term<'a> {
        if matches!(radicand.formula, Formula::ZERO | Formula::ONE) {
            return radicand;
        }
        let radicand = radicand.formula;
        self.single(Made::Root(radicand), |var, _| Step::Root { var, radicand, which })
    }

    /// The positive root of a term that is never negative, shared by all who ask for it.
    pub fn length(&mut self, square: Term<'a>) -> Term<'a> {
        self.root(square, WhichRoot::Length)
    }

    pub fn product_of_lengths(&mut self, [a, b]: [Vector<'a>; 2], [c, d]: [Vector<'a>; 2]) -> Term<'a> {
        let (first, second) = (a.squared_distance(b), c.squared_distance(d));
        self.require(Relation::KnownNonNegative, first, None);
        self.length(if first.formula <= second.formula { first * second } else { second * first })
    }

    /// Either root, or the one that a twin left. `exists` says in words that there is one; a root that avoids a
    /// known one needs no such words.
    pub fn choose_root(
        &mut self,
        radicand: Term<'a>,
        avoid: Option<Avoid>,
        exists: Option<Condition>,
    ) -> Term<'a> {
        if let Pick::Twin(first) = self.pick {
            return -first;
        }
        let (var, root) = self.sheet.new_variable();
        let step =
            Step::Root { var, radicand: radicand.formula, which: WhichRoot::Either(avoid.map(Box::new)) };
        self.steps.push((step, Meaning { object: self.object, condition: exists }));
        self.chosen = Some(root);
        root
    }

    /// The sign of a term, shared by all who ask for it. Where the term is zero, 1 and −1 must both serve as well
    /// as 0, unless that place is marked as a discontinuity.
    pub fn sign(&mut self, term: Term<'a>) -> Term<'a> {
        self.single(Made::Sign(term.formula), |var, _| Step::Sign { var, of: term.formula })
    }

    /// The sign of a term, for one use alone. Where the term is zero, one of 1 and −1 must serve as well as 0.
    fn unshared_sign(&mut self, term: Term<'a>) -> Term<'a> {
        let (var, sign) = self.sheet.new_variable();
        self.push(Step::Sign { var, of: term.formula });
        sign
    }
}
