//! Which signs can occur together: each positive product is a linear equation over GF(2) in the signs of
//! its factors, and an unsolvable system shows that a case has no real figure where no factor vanishes.

use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::sign_basis::{Conjugation, Form, SignBasis};
use crate::algebra::statement::{Constant, StepIndex};
use crate::algebra::tower::{Element, Tower};
use crate::budget::Stop;

/// The product of some real elements, none of them zero, is positive.
#[derive(Clone, Debug)]
pub struct Fact {
    pub factors: Vec<Element>,
    pub ground: Ground,
}

#[derive(Clone, Debug)]
pub enum Ground {
    /// A step says so.
    Step(StepIndex),
    /// It is the square of the real generator of this level.
    RealRoot(usize),
    /// The factors are `a + b` and `a`. The facts at these places show `a·b > 0`, or `a² > b²` if `dominant`.
    /// That is, up to sign, the product of `shown`.
    Sum { premises: Vec<usize>, shown: Vec<Element>, dominant: bool },
    /// It is supposed, to see what follows.
    Supposition,
}

/// A product of facts, by their places, and its form.
#[derive(Clone, Default)]
struct Row {
    form: Form,
    facts: FixedBitSet,
}

#[derive(Clone)]
pub struct Signs {
    basis: SignBasis,
    facts: Vec<Rc<Fact>>,
    /// In echelon form: no row holds the pivot of an earlier one.
    rows: Vec<(usize, Rc<Row>)>,
    contradiction: Option<Vec<usize>>,
}

impl Signs {
    /// `conjugation` is empty if all variables are real.
    pub fn new(conjugation: Rc<[Conjugation]>) -> Self {
        Signs { basis: SignBasis::new(conjugation), facts: Vec::new(), rows: Vec::new(), contradiction: None }
    }

    pub fn all_real(&self) -> bool {
        self.basis.all_real()
    }

    pub fn facts(&self) -> &[Rc<Fact>] {
        &self.facts
    }

    /// The places of facts whose product is negative, if there are such.
    pub fn contradiction(&self) -> Option<&[usize]> {
        self.contradiction.as_deref()
    }

    /// The given places, and those of all facts that theirs were derived from.
    pub fn with_premises(&self, places: &[usize]) -> Vec<usize> {
        let mut needed: FixedBitSet = places.iter().copied().collect();
        for (place, fact) in self.facts.iter().enumerate().rev() {
            if let (true, Ground::Sum { premises, .. }) = (needed.contains(place), &fact.ground) {
                needed.extend(premises.iter().copied());
            }
        }
        needed.ones().collect()
    }

    /// Makes a real element's factors known, so that products that hold them are split.
    pub fn introduce(&mut self, tower: &Tower, element: &Element) -> Result<(), Stop> {
        self.basis.form(tower, element).map(drop)
    }

    fn reduce(&mut self, tower: &Tower, factors: &[Element]) -> Result<Row, Stop> {
        let mut row = Row::default();
        for factor in factors {
            row.form.multiply(&self.basis.form(tower, factor)?);
        }
        tower.budget.spend(self.rows.len() as u64 + 20)?;
        for (pivot, known) in &self.rows {
            if row.form.unknowns.contains(*pivot) {
                row.form.multiply(&known.form);
                row.facts.symmetric_difference_with(&known.facts);
            }
        }
        Ok(row)
    }

    /// If the facts fix the sign of a product: whether it is positive, and the places of those facts.
    pub fn implied(
        &mut self,
        tower: &Tower,
        factors: &[Element],
    ) -> Result<Option<(bool, Vec<usize>)>, Stop> {
        let row = self.reduce(tower, factors)?;
        Ok(row.form.unknowns.is_clear().then(|| (!row.form.negative, row.facts.ones().collect())))
    }

    /// Records a fact, and tells whether it is news. One with a zero factor says nothing.
    pub fn add(&mut self, tower: &Tower, fact: Fact) -> Result<bool, Stop> {
        if self.contradiction.is_some() || fact.factors.iter().any(Element::is_zero) {
            return Ok(false);
        }
        let mut row = self.reduce(tower, &fact.factors)?;
        row.facts.grow_and_insert(self.facts.len());
        match row.form.unknowns.minimum() {
            None if row.form.negative => self.contradiction = Some(row.facts.ones().collect()),
            None => return Ok(false),
            Some(pivot) => self.rows.push((pivot, Rc::new(row))),
        }
        self.facts.push(Rc::new(fact));
        Ok(true)
    }

    /// Learns the sign of `sum = a + b` from those of its real terms, where they agree or where the sign of
    /// `gap = a² − b²` tells which is the larger.
    pub fn relate_sum(
        &mut self,
        tower: &Tower,
        sum: &Element,
        [a, b]: &[Element; 2],
        gap: Option<&Element>,
    ) -> Result<bool, Stop> {
        if a.is_zero() || b.is_zero() || sum.is_zero() {
            return Ok(false);
        }
        let mut lead = None;
        if let Some((true, premises)) = self.implied(tower, &[a.clone(), b.clone()])? {
            lead = Some((a, premises, false));
        } else if let Some(gap) = gap.filter(|gap| !gap.is_zero())
            && let Some((is_positive, premises)) = self.implied(tower, std::slice::from_ref(gap))?
        {
            lead = Some((if is_positive { a } else { b }, premises, true));
        }
        let Some((term, premises, dominant)) = lead else { return Ok(false) };
        let shown =
            gap.filter(|_| dominant).map_or_else(|| vec![a.clone(), b.clone()], |gap| vec![gap.clone()]);
        self.add(
            tower,
            Fact {
                factors: vec![sum.clone(), term.clone()],
                ground: Ground::Sum { premises, shown, dominant },
            },
        )
    }

    /// Relates a real `a + b·√g` to `a`, `b·√g` and its norm, and those to their own parts.
    pub fn relate_roots(&mut self, tower: &Tower, element: &Element) -> Result<bool, Stop> {
        let is_real_root = |level: &usize| {
            let generator = &tower.generators()[*level];
            generator.square.is_some() && generator.constant != Some(Constant::ImaginaryUnit)
        };
        let Some(level) = tower.top_level(element).filter(is_real_root).filter(|_| element.body.is_some())
        else {
            return Ok(false);
        };
        let halves @ [plain, radical] = &tower.halves(element, level)?;
        if plain.is_zero() {
            let coefficient = &tower.coefficients(element, level)?[1];
            return if self.all_real() { self.relate_roots(tower, coefficient) } else { Ok(false) };
        }
        if radical.is_zero() {
            return self.relate_roots(tower, plain);
        }
        let gap = tower.cross([plain, plain], [radical, radical])?;
        let mut learnt = false;
        for part in [plain, radical, &gap] {
            learnt |= self.relate_roots(tower, part)?;
        }
        Ok(self.relate_sum(tower, element, halves, Some(&gap))? || learnt)
    }
}
