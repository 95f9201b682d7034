//! Arguments about signs. Each is an identity: a target, times facts known to be positive, is a squared
//! modulus times what has a fixed sign.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::rc::Rc;

use super::balls::polynomial_ball;
use super::border::{Argument, Powers};
use super::state::{Origin, State};
use crate::algebra::real::{Ball, Wide, constant_value};
use crate::algebra::statement::{Constant, Domain, Relation, Step, StepIndex, WhichRoot};
use crate::certificate::Value;
use crate::certificate::format::{Fact, Ground, PolyId, Product};
use crate::certificate::rejection::{Checked, Rejection, ensure, item};
use crate::poly::{Poly, Var};

const BITS_OF_A_CONSTANT: u32 = 512;

/// The factors of the facts, and all that their grounds square.
pub fn argued_with(facts: &[Fact]) -> impl Iterator<Item = &Value> {
    facts.iter().flat_map(|fact| &fact.factors).chain(squared_in(facts))
}

fn squared_in(facts: &[Fact]) -> impl Iterator<Item = &Value> {
    facts.iter().filter_map(|fact| match &fact.ground {
        Ground::Step(_) => None,
        Ground::Square(root)
        | Ground::Alike(Product { root, .. })
        | Ground::Dominant(Product { root, .. }) => Some(root),
    })
}

/// A product whose numerator is zero in every figure to which an argument does not apply, but for the poles of its
/// generators. `further` are its polynomials beyond those of the facts.
///
/// If it ends in a `contradiction` among facts that are finite and not negative in every figure, that is the square
/// which they multiply to. Otherwise each of its polynomials counts.
pub fn critical_product(
    facts: &[Fact],
    further: impl Iterator<Item = PolyId>,
    contradiction: Option<&Product>,
) -> Powers {
    let is_finite = |fact: &Fact| match &fact.ground {
        Ground::Step(_) => true,
        Ground::Square(root) => root.denominator().next().is_none(),
        Ground::Alike(_) | Ground::Dominant(_) => false,
    };
    let Some(Product { root, definite, .. }) = contradiction.filter(|_| facts.iter().all(is_finite)) else {
        let polys = argued_with(facts).flat_map(|value| value.powers.keys().copied());
        return polys.chain(further).map(|id| (id, 2)).collect();
    };
    let mut square: Powers =
        root.powers.iter().map(|(&id, &exponent)| (id, 2 * i64::from(exponent))).collect();
    definite.iter().for_each(|&id| *square.entry(id).or_default() += 1);
    square
}

/// The conjugate of each variable of the ring; none if all are real.
type Conjugates = Option<Vec<Option<Value>>>;

impl State<'_> {
    /// Checks that each target is positive in every generic real figure.
    pub fn argue(&mut self, facts: &[Fact], targets: &[(&Value, &Product)]) -> Checked {
        let (conjugates, mut known) = (self.conjugates()?, Vec::new());
        for fact in facts {
            let value = self.positive(fact)?;
            let is_grounded = match &fact.ground {
                Ground::Step(index) => self.is_stated(&value, *index)?,
                Ground::Square(root) => self.ring.equal(&value, &self.modulus(root, &conjugates)?)?,
                Ground::Alike(product) | Ground::Dominant(product) => {
                    let [sum, a] = &fact.factors[..] else {
                        return Err(Rejection::Malformed("a fact on a sum has two factors"));
                    };
                    let (ring, b) = (&self.ring, &self.ring.sub(sum, a)?);
                    let target = if let Ground::Alike(_) = fact.ground {
                        ring.mul(a, b)?
                    } else {
                        ring.cross([a, a], [b, b])?
                    };
                    self.show(&target, product, &known, &conjugates)?;
                    ring.equal(sum, &self.conjugate(sum, &conjugates)?)?
                        && ring.equal(a, &self.conjugate(a, &conjugates)?)?
                }
            };
            ensure(is_grounded, Rejection::NotEmpty("a fact does not follow from its ground"))?;
            known.push(value);
        }
        targets.iter().try_for_each(|(target, product)| self.show(target, product, &known, &conjugates))
    }

    /// The product of a fact's factors, which is not zero.
    fn positive(&self, fact: &Fact) -> Checked<Value> {
        fact.factors.iter().try_for_each(|factor| self.ring.admit(factor).map(drop))?;
        let value = self.ring.product(&fact.factors)?;
        self.require_invertible(&value, "what is called positive")?;
        Ok(value)
    }

    /// Whether a step that was followed says that the value is not negative.
    fn is_stated(&mut self, value: &Value, index: StepIndex) -> Checked<bool> {
        ensure(index < self.next, Rejection::NotEmpty("a fact rests on a later step"))?;
        let step = self.setting.step(index)?;
        let own = step.outputs().first().and_then(|var| self.vars[var.index()].clone());
        let stated: Vec<Rc<Value>> = match (step, own) {
            (Step::Root { radicand, which: WhichRoot::Length | WhichRoot::Principal, .. }, Some(root)) => {
                vec![root, self.of(*radicand)?]
            }
            (Step::Sign { of, .. }, Some(sign)) => {
                let of = self.of(*of)?;
                vec![self.ring.mul(&sign, &of)?.into()]
            }
            (Step::Cubic { selection, .. }, _) => vec![self.of(selection[0])?, self.of(selection[1])?],
            (
                Step::Root { radicand: formula, .. }
                | Step::Require(
                    Relation::Positive | Relation::NonNegative | Relation::KnownNonNegative,
                    formula,
                ),
                _,
            ) => vec![self.of(*formula)?],
            _ => Vec::new(),
        };
        stated.iter().try_fold(false, |found, own| Ok(found || self.ring.equal(own, value)?))
    }

    fn show(&self, target: &Value, product: &Product, known: &[Value], conjugates: &Conjugates) -> Checked {
        let facts: Vec<&Value> =
            product.facts.iter().map(|&place| item(known, place, "fact")).collect::<Checked<_>>()?;
        let left = self.ring.mul(target, &self.ring.product(facts)?)?;
        self.require_invertible(self.ring.admit(&product.root)?, "what is squared")?;
        let mut right = self.modulus(&product.root, conjugates)?;
        for &id in &product.definite {
            let mut factor = Value::integer(self.fixed_sign(id)? as i64);
            factor.raise(id, 1);
            right = self.ring.mul(&right, self.ring.admit(&factor)?)?;
        }
        ensure(
            self.ring.is_positive_multiple(&left, &right)?,
            Rejection::NotEmpty("the product of the facts has no fixed sign, or the wrong one"),
        )
    }

    /// Of a sum of squares of real parameters, or of a polynomial in the statement's cosine.
    fn fixed_sign(&self, id: PolyId) -> Checked<Ordering> {
        let (poly, setting) = (self.ring.given(id)?, self.setting);
        if setting.is_sum_of_squares(&poly) {
            return Ok(Ordering::Greater);
        }
        let sign = match (&poly.vars()[..], self.origins.first()) {
            (&[var], Some(&Origin::Constant(cosine @ Constant::TwiceCosine { .. })))
                if self.ring.level(var) == Some(0) =>
            {
                let point = vec![
                    constant_value::<Wide>(cosine, BITS_OF_A_CONSTANT, setting.budget)?;
                    var.index() + 1
                ];
                polynomial_ball(&poly, &point, BITS_OF_A_CONSTANT, setting.budget)?.sign()
            }
            _ => None,
        };
        sign.filter(|sign| sign.is_ne()).ok_or(Rejection::NotEmpty("a factor has no fixed sign"))
    }

    pub fn is_real(&self, value: &Value) -> Checked<bool> {
        Ok(self.ring.equal(value, &self.conjugate(value, &self.conjugates()?)?)?)
    }

    /// `value` times its conjugate.
    fn modulus(&self, value: &Value, conjugates: &Conjugates) -> Checked<Value> {
        Ok(self.ring.mul(value, &self.conjugate(self.ring.admit(value)?, conjugates)?)?)
    }

    fn conjugate(&self, value: &Value, conjugates: &Conjugates) -> Checked<Value> {
        let Some(conjugates) = conjugates else { return Ok(value.clone()) };
        let mut product = Value { scalar: value.scalar.clone(), ..Value::integer(1) };
        for (&id, &exponent) in &value.powers {
            let mut factor = self.ring.evaluate(&self.ring.poly(id), conjugates)?;
            // A denominator is in the parameters alone, and so is its conjugate.
            if exponent < 0 && !factor.is_zero() {
                factor = reciprocal(&factor);
            }
            product = (0..exponent.abs()).try_fold(product, |product, _| self.ring.mul(&product, &factor))?;
        }
        Ok(product)
    }

    /// Complex statements have no chains. Their roots are real, which gives the conjugates of the generators.
    fn conjugates(&self) -> Checked<Conjugates> {
        let (setting, ring) = (self.setting, &self.ring);
        if setting.statement().is_real() {
            return Ok(None);
        }
        let mut images = self.parameters.clone();
        for step in &setting.statement().steps {
            match *step {
                Step::Parameter { var, domain: Domain::Complex { conjugate } } => {
                    images.swap(setting.place(var), setting.place(conjugate))
                }
                Step::Parameter { var, domain: Domain::Unit } => {
                    images[setting.place(var)] = images[setting.place(var)].as_ref().map(reciprocal)
                }
                _ => {}
            }
        }
        let (first, mut conjugates) = (images.len(), Some(images));
        for (origin, var) in self.origins.iter().zip(first as u32..) {
            let own = ring.value(Poly::var(Var(var)))?;
            let image =
                match origin.branch().and_then(|branch| Some((&branch.root, branch.generator.as_ref()?))) {
                    Some((root, generator)) => {
                        let offset = ring.sub(root, &self.conjugate(&generator.shift, &conjugates)?)?;
                        ring.mul(&offset, &self.conjugate(&generator.scale, &conjugates)?)?
                    }
                    None if matches!(origin, Origin::Constant(Constant::ImaginaryUnit)) => own.negated(),
                    None => own,
                };
            conjugates.get_or_insert_default().push(Some(image));
        }
        Ok(conjugates)
    }

    /// Where its critical product does not vanish and its generators are real, a checked argument holds for figures that are not generic, too.
    pub fn argument<'p>(
        &self,
        facts: &'p [Fact],
        further: &[Value],
        contradiction: Option<&Product>,
        generators: &BTreeSet<usize>,
    ) -> Argument<'p> {
        let further = || further.iter().flat_map(|value| value.powers.keys().copied());
        let polys = argued_with(facts).flat_map(|value| value.powers.keys().copied()).chain(further());
        let mut used: BTreeSet<Var> = polys.flat_map(|id| self.ring.poly(id).vars()).collect();
        used.extend(generators.iter().map(|&level| self.ring.generator(level)));
        Argument { facts, critical: critical_product(facts, further(), contradiction), used }
    }

    /// A generator is real where the variable that it stands for determines it. Adds to `used` the variables which
    /// that takes, and returns the polynomials that must not be zero for it.
    pub fn poles_of_generators(&self, used: &mut BTreeSet<Var>) -> BTreeSet<PolyId> {
        let mut poles = BTreeSet::new();
        for (level, origin) in self.origins.iter().enumerate().rev() {
            let generator = origin.branch().and_then(|branch| branch.generator.as_ref());
            if let Some(generator) = generator.filter(|_| used.contains(&self.ring.generator(level))) {
                used.extend(self.vars_of([&generator.shift, &generator.scale]));
                poles.extend(generator.shift.denominator().chain(generator.scale.denominator()));
            }
        }
        poles
    }
}

/// Of a value in the parameters alone that is not zero.
fn reciprocal(value: &Value) -> Value {
    Value {
        scalar: value.scalar.recip(),
        powers: value.powers.iter().map(|(&id, &exponent)| (id, -exponent)).collect(),
    }
}
