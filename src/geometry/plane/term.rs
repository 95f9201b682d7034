//! Formulas that can be written with operators.

use std::cell::{Cell, RefCell};
use std::ops::{Add, Mul, Neg, Sub};

use crate::algebra::formula::{Formula, Formulas};
use crate::poly::Var;

/// How a vector is given by two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coordinates {
    /// `(x, y)`.
    Cartesian,
    /// `(x + iy, x − iy)`, in which rotations and reflections are products.
    Isotropic,
}

/// The formulas and variables of a statement that is being written.
pub struct Sheet {
    pub(super) formulas: RefCell<Formulas>,
    pub(super) coordinates: Coordinates,
    pub(super) variable_count: Cell<u32>,
    pub(super) imaginary_unit: Cell<Option<Var>>,
}

impl Sheet {
    pub fn new(coordinates: Coordinates) -> Self {
        Sheet {
            formulas: RefCell::default(),
            coordinates,
            variable_count: Cell::new(0),
            imaginary_unit: Cell::new(None),
        }
    }

    /// Goes on with the formulas of a finished statement, to add some that need no step.
    pub fn resume(formulas: Formulas, coordinates: Coordinates, imaginary_unit: Option<Var>) -> Self {
        Sheet { formulas: formulas.into(), imaginary_unit: imaginary_unit.into(), ..Sheet::new(coordinates) }
    }

    pub fn into_formulas(self) -> Formulas {
        self.formulas.into_inner()
    }

    pub(super) fn write(&self, operation: impl FnOnce(&mut Formulas) -> Formula) -> Term<'_> {
        Term { sheet: self, formula: operation(&mut self.formulas.borrow_mut()) }
    }

    pub(super) fn new_variable(&self) -> (Var, Term<'_>) {
        let var = Var(self.variable_count.replace(self.variable_count.get() + 1));
        (var, self.write(|formulas| formulas.var(var)))
    }

    pub(super) fn fraction(&self, numerator: i64, denominator: i64) -> Term<'_> {
        self.write(|formulas| formulas.fraction(numerator, denominator))
    }

    pub(super) fn i(&self) -> Term<'_> {
        let var = self.imaginary_unit.get().unwrap_or_else(|| self.new_variable().0);
        self.imaginary_unit.set(Some(var));
        self.write(|formulas| formulas.var(var))
    }
}

#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub(super) sheet: &'a Sheet,
    pub formula: Formula,
}

impl PartialEq for Term<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.formula == other.formula
    }
}

impl Term<'_> {
    pub fn squared(self) -> Self {
        self * self
    }

    pub(super) fn integer(self, value: i64) -> Self {
        self.sheet.fraction(value, 1)
    }

    pub(super) fn halved(self) -> Self {
        self * self.sheet.fraction(1, 2)
    }
}

impl Add for Term<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.sheet.write(|formulas| formulas.add(self.formula, other.formula))
    }
}

impl Sub for Term<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.sheet.write(|formulas| formulas.sub(self.formula, other.formula))
    }
}

impl Mul for Term<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.sheet.write(|formulas| formulas.mul(self.formula, other.formula))
    }
}

impl Neg for Term<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.sheet.write(|formulas| formulas.sub(Formula::ZERO, self.formula))
    }
}
