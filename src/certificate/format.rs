//! Version 2 of the file, field by field. `docs/certificates.md` explains it.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::Value;
pub use super::notation::PolyId;
pub use super::origin::Origin;

pub const VERSION: u64 = 2;

/// A place in [`Statement::formulas`].
pub type FormulaId = usize;

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document<C> {
    pub version: u64,
    pub certificates: Vec<C>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    pub name: String,
    /// One theorem in the `.geo` language.
    pub source: String,
    pub verdict: Claimed,
    pub readings: Vec<Reading>,
    pub parts: Vec<Part>,
}

/// An intersection that stands for the second common point, and the named point that is the first. Objects go by
/// their numbers.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reading {
    pub second: usize,
    pub first: usize,
    /// The proof, from the lines above, that the first is on both curves, unless it is so by construction.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lemma: Option<Part>,
}

/// The verdict on some of the claims, as a theorem of their own.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Part {
    /// Their places among the `prove` lines.
    pub claims: Vec<usize>,
    pub verdict: Claimed,
    pub conditions: Vec<Condition>,
    /// Real figures. Each claim is proved for one of them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub figures: Vec<Figure>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Figure>,
    /// The statement in the plain frame, if a figure belongs to it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plain: Option<Statement>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub proof: Option<Proof>,
}

/// A theorem has the last of these that one of its parts has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Claimed {
    Proved,
    Partial,
    Refuted,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Condition {
    pub origin: Origin,
    pub kind: Kind,
    /// As text that `assume` accepts, and in words. No verdict depends on either.
    pub claim: Option<String>,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Defined,
    Degenerate,
    Algebraic,
}

/// A theorem as polynomials. Variables are numbered from 0, as the steps bring them in.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Statement {
    /// Each is a fraction, a variable as `v3`, or `f1+f2`, `f1-f2` or `f1*f2` of earlier ones.
    pub formulas: Vec<String>,
    pub steps: Vec<Step>,
    /// The claims and the hypotheses depend on this many steps.
    pub essential: usize,
    /// Each holds when all its formulas are zero.
    pub claims: Vec<Vec<FormulaId>>,
    /// The steps that a reader must be told of.
    pub conditions: Vec<usize>,
    /// The formulas of the exclusions of points, by their places. The plain statement has those of steps too.
    pub excluded: BTreeMap<usize, FormulaId>,
    /// The names and coordinates with which a figure is shown.
    pub points: Vec<(String, [FormulaId; 2])>,
}

/// These mean what the steps of [`crate::algebra::statement::Step`] do.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Step {
    RealParameter,
    PositiveParameter,
    FractionParameter,
    UnitParameter,
    ComplexParameter,
    Turn,
    ImaginaryUnit,
    TwiceCosine(u32),
    /// The numerator and the denominator.
    Quotient([FormulaId; 2]),
    /// Two lines, each as a point and a direction.
    Solve([[[FormulaId; 2]; 2]; 2]),
    Length(FormulaId),
    PrincipalRoot(FormulaId),
    EitherRoot(FormulaId),
    AvoidingRoot {
        radicand: FormulaId,
        base: [FormulaId; 2],
        direction: [FormulaId; 2],
        scale: FormulaId,
        taken: [FormulaId; 2],
    },
    Cubic {
        coefficients: [FormulaId; 4],
        selection: [FormulaId; 2],
    },
    Sign(FormulaId),
    Indicator(FormulaId),
    Zero(FormulaId),
    ZeroBySigns(FormulaId),
    NonZero(FormulaId),
    Positive(FormulaId),
    NonNegative(FormulaId),
    Proviso(FormulaId),
    Discontinuity(FormulaId),
    KnownNonNegative(FormulaId),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Figure {
    /// The case of the proof that it lies in. Without one, it is a figure of the plain frame.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub case: Option<usize>,
    /// The precision that verifies it; 0 stands for that of machine numbers.
    pub bits: u32,
    /// Numerators and denominators. Those of bound parameters only choose the nearest root.
    pub parameters: Vec<(i64, i64)>,
    /// The steps that take their negative root.
    pub negative: Vec<usize>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proof {
    pub layout: Layout,
    /// The part's theorem in that layout.
    pub statement: Statement,
    pub polynomials: Vec<String>,
    pub exclusions: Vec<Exclusion>,
    pub components: Vec<Component>,
    pub cases: BTreeMap<usize, Case>,
    pub covers: Vec<Cover>,
}

/// A frame and a plan. Objects go by their numbers.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Layout {
    pub isotropic: bool,
    pub base: Base,
    pub squared: bool,
    pub fixes_scale: bool,
    pub fixes_orientation: bool,
    pub cut: bool,
    pub generalised: BTreeMap<usize, Option<usize>>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub equations_last: bool,
    /// Free points, each with the hypothesis that it is constructed by.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub placed: BTreeMap<usize, usize>,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Base {
    #[default]
    None,
    Origin(usize),
    Axis([usize; 2]),
    Diameter([usize; 2]),
    Line(usize),
    Circle(usize),
    Circumcircle([usize; 3]),
    Incircle([usize; 3]),
    Bisected([usize; 3]),
    Trisected([usize; 3]),
}

/// An equation that a listed condition rules out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Exclusion {
    Coincide([usize; 2]),
    Collinear([usize; 3]),
    /// The formula of this proviso, discontinuity or closed bound is zero.
    Step(usize),
    /// A polynomial in the parameters and the constants is zero.
    Zero(PolyId),
    /// The slope that is this parameter is infinite.
    Infinite(usize),
}

/// The generic zeros of a triangular set in the parameters.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Component {
    /// The parameters that are infinite slopes, in rising order.
    pub infinite: Vec<usize>,
    pub chain: Vec<Link>,
    /// Only figures that meet the equations of this many steps are sent here.
    pub met: usize,
    #[serde(default, skip_serializing_if = "Limits::is_none")]
    pub limits: Limits,
    pub case: usize,
}

/// Which irreducible sets of figures are sent to a component.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Limits {
    /// None of these polynomials in the parameters is zero throughout the set.
    pub nonzero: BTreeSet<PolyId>,
    /// The set binds at most this many parameters.
    pub longest: Option<usize>,
}

impl Limits {
    pub fn is_none(&self) -> bool {
        self.nonzero.is_empty() && self.longest.is_none()
    }

    /// Whether every set within the other limits is within these.
    pub fn admit(&self, other: &Limits) -> bool {
        self.nonzero.is_subset(&other.nonzero)
            && self.longest.is_none_or(|own| other.longest.is_some_and(|other| other <= own))
    }
}

/// A polynomial in the parameters, and the one it is solved for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Link {
    pub parameter: usize,
    pub polynomial: PolyId,
}

/// A run of steps with no choice, and what ends it.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Case {
    /// By step.
    pub values: BTreeMap<usize, Solution>,
    /// The first step that the run does not pass.
    pub until: usize,
    pub end: End,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Solution {
    /// The values of the variables of linear equations.
    Linear(Vec<Value>),
    /// The square root whose opposite gives a named point.
    Other(Value),
    /// The root of a cubic at which both selecting formulas are positive.
    Selected { root: Value, facts: Vec<Fact>, positive: Box<[Product; 2]>, exceptions: Exceptions },
    /// What deals with the figures at a discontinuity.
    Apart(Zeros),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum End {
    /// Every claim is zero.
    Holds,
    /// Some claim is not.
    Fails,
    /// One branch for each factor of the step's polynomial, or of the chain's next one.
    Split(Vec<Branch>),
    /// The initial of the chain's next polynomial is zero.
    ZeroInitial,
    /// This step divides by zero, or what it requires is false throughout.
    Impossible(usize),
    /// The step's equation is not met. Its figures lie where one of the factors is zero.
    Unmet {
        value: Value,
        /// The number of generators that stay in the factors, if not just the constants do.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        kept: Option<usize>,
        /// Polynomials whose zeros are dealt with first, so that all further covers may take them as not zero.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        apart: Vec<Factor>,
        factors: Vec<Factor>,
    },
    /// The facts show that −1 is positive in a generic figure.
    Empty { facts: Vec<Fact>, contradiction: Product, exceptions: Exceptions },
    /// No cell of generic figures meets the facts.
    NoCell { facts: Vec<Fact>, cells: Cells, exceptions: Exceptions },
    /// The equation of this exclusion is true throughout.
    Excluded(usize),
    /// The prover's word that there is no real figure.
    Trusted,
}

/// What deals with the figures that an argument about generic ones misses.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Exceptions {
    /// The singular points of its component, by the separant of each link, and the closed bounds that it rests on, by step.
    Nudged { separants: Vec<Separant>, bounds: BTreeMap<usize, Bound> },
    /// The zeros of its own polynomials.
    Border(Border),
}

/// The zeros of the derivative of a link by its parameter.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Separant {
    /// By its value in the case.
    Zeros(Zeros),
    /// By its own factors.
    Factors(Vec<Factor>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Bound {
    /// Its formula is never negative.
    Square(Product),
    Zeros(Zeros),
}

/// What deals with the figures in which a formula or a separant is zero.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Zeros {
    /// The value of the formula, or of a term whose square it adds, and the zeros of its numerator.
    Covered { value: Value, border: Border },
    /// The prover's word that they hold no further case.
    Trusted,
}

/// The zeros of the numerator of a product, after it is divided by the divisors. Its norms are products of the factors.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Border {
    pub divisors: Vec<Divisor>,
    pub factors: Vec<Factor>,
}

/// A power of the square of what is zero in no figure: a factor of a formula that a step keeps from zero.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Divisor {
    pub step: usize,
    pub factor: usize,
    pub value: Value,
    pub power: u16,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Branch {
    pub root: Value,
    pub multiplicity: u32,
    /// Present if the root is new to the ring.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub generator: Option<Generator>,
    pub case: usize,
}

/// `(root − shift)·scale`, a zero of a monic polynomial.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Generator {
    pub polynomial: PolyId,
    pub shift: Value,
    pub scale: Value,
}

/// The product of the factors is positive.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fact {
    pub factors: Vec<Value>,
    pub ground: Ground,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Ground {
    /// This step says so.
    Step(usize),
    /// It is the squared modulus of this.
    Square(Value),
    /// The factors are `a + b` and `a`, and `a·b` is positive.
    Alike(Product),
    /// The factors are `a + b` and `a`, and `a² − b²` is positive.
    Dominant(Product),
}

/// Shows that `t` is positive: `t · Π facts` is a positive multiple of `|root|² · |Π definite|`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Product {
    /// Places of earlier facts.
    pub facts: Vec<usize>,
    pub root: Value,
    /// Sums of squares, and constants.
    pub definite: Vec<PolyId>,
}

/// An open cylindrical decomposition of the free parameters.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cells {
    /// The places of the facts whose signs are looked at.
    pub signed: Vec<usize>,
    /// The places of the generators that must be real.
    pub generators: BTreeSet<usize>,
    /// In the order of lifting.
    pub levels: Vec<Level>,
}

/// The polynomials that cut the axis of a parameter, over a point of the levels before.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Level {
    pub parameter: usize,
    pub polynomials: Vec<PolyId>,
}

/// A polynomial, and the place in [`Proof::covers`] that deals with its zeros.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Factor {
    pub polynomial: PolyId,
    pub cover: usize,
}

/// A move in the decomposition of the polynomials taken to be zero so far.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Cover {
    /// The last of them was taken not to be zero before, has no real zero, or is kept from zero by a condition.
    Closed,
    /// The pseudo-remainder of one by others, the last divisor first, is a product of the factors.
    Remainder { of: PolyId, by: Vec<Link>, factors: Vec<Factor> },
    /// Some of them form the chain of a component, or one too long to matter. Its initials are products
    /// of the factors.
    Chain { chain: Vec<Link>, component: Option<usize>, factors: Vec<Factor> },
    /// The last of them has this value in the case. The norms of its numerator, in which the first `kept`
    /// generators stay, are products of the factors.
    Norm { value: Value, kept: usize, factors: Vec<Factor> },
    /// The last of them divides the value of a polynomial in the parameters, which is a product of the factors.
    Multiple { multiple: PolyId, factors: Vec<Factor> },
    /// The last of them has this value in the case, and the divisors leave nothing of its numerator.
    Required { value: Value, divisors: Vec<Divisor> },
    /// Two of them, in the case's free parameters, have no common factor. The initials of the case's chain are
    /// products of the factors.
    Coprime { pair: [PolyId; 2], factors: Vec<Factor> },
    /// The prover's word that its zeros hold no further figure.
    Trusted,
}
