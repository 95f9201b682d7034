//! Arithmetic that writes a [`Program`] as it goes.
//!
//! Each number also has its value in two figures, the chosen one and one nearby. What holds in both is part
//! of the construction; what holds only in the first is an accident.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use rustc_hash::FxHashMap;

use super::pair::{Pair, Scalar};
use super::program::{Check, FINE_ROUNDING, Instruction, Operator, Program, ROUNDING, Register};

#[derive(Default)]
pub struct Tape(RefCell<Record>);

#[derive(Default)]
struct Record {
    instructions: Vec<Instruction>,
    values: Vec<[f64; 2]>,
    /// By operator and operands, or by the bits of a constant.
    known: FxHashMap<(Option<Operator>, u64), Register>,
}

#[derive(Clone, Copy)]
pub struct Number<'t> {
    tape: &'t Tape,
    pub register: Register,
}

/// A point or vector on a tape.
pub type Spot<'t> = Pair<Number<'t>>;

impl Tape {
    /// Goes on from a program, in the figures with these parameters.
    pub fn resume(program: &Program, figures: [&[f64]; 2]) -> Tape {
        let [chosen, nearby] = figures.map(|parameters| program.run(parameters, ROUNDING));
        let values = chosen.into_iter().zip(nearby).map(Into::into).collect();
        Tape(RefCell::new(Record { instructions: program.instructions.clone(), values, ..Record::default() }))
    }

    pub fn program(&self, checks: &[Check], outputs: impl IntoIterator<Item = Register>) -> Program {
        Program::pruned(&self.0.borrow().instructions, checks, &outputs.into_iter().collect::<Vec<_>>())
    }

    pub fn number(&self, register: Register) -> Number<'_> {
        Number { tape: self, register }
    }

    pub fn constant(&self, value: f64) -> Number<'_> {
        self.write((None, value.to_bits()), Instruction::Constant(value), [value; 2])
    }

    pub fn spot(&self, at: Pair) -> Spot<'_> {
        at.map(|part| self.constant(part))
    }

    /// Its value is unknown until the program is run.
    pub fn parameter(&self, parameter: usize) -> Number<'_> {
        let mut record = self.0.borrow_mut();
        self.number(record.push(Instruction::Parameter { parameter }, [f64::NAN; 2]))
    }

    fn write(&self, key: (Option<Operator>, u64), instruction: Instruction, values: [f64; 2]) -> Number<'_> {
        let mut record = self.0.borrow_mut();
        let register = record.known.get(&key).copied().unwrap_or_else(|| record.push(instruction, values));
        record.known.insert(key, register);
        self.number(register)
    }
}

impl Record {
    fn push(&mut self, instruction: Instruction, values: [f64; 2]) -> Register {
        self.instructions.push(instruction);
        self.values.push(values);
        self.instructions.len() as Register - 1
    }
}

impl<'t> Number<'t> {
    /// In the chosen figure and the one nearby.
    pub fn values(self) -> [f64; 2] {
        self.tape.0.borrow().values[self.register as usize]
    }

    pub fn value(self) -> f64 {
        self.values()[0]
    }

    pub fn constant(self, value: f64) -> Self {
        self.tape.constant(value)
    }

    pub fn with(self, operator: Operator, other: Self) -> Self {
        let (a, b) = (self.values(), other.values());
        let operands = u64::from(self.register) << 32 | u64::from(other.register);
        let values = [0, 1].map(|figure| operator.apply(a[figure], b[figure], FINE_ROUNDING));
        self.tape.write(
            (Some(operator), operands),
            Instruction::Apply(operator, self.register, other.register),
            values,
        )
    }

    pub fn sign(self) -> Self {
        self.with(Operator::Sign, self)
    }

    pub fn abs(self) -> Self {
        self * self.sign()
    }

    /// The unit vector at this many radians.
    pub fn direction(self) -> Spot<'t> {
        Pair { x: self.with(Operator::Cos, self), y: self.with(Operator::Sin, self) }
    }
}

impl<'t> Spot<'t> {
    pub fn value(self) -> Pair {
        self.map(Number::value)
    }

    /// In the chosen figure and the one nearby.
    pub fn values(self) -> [Pair; 2] {
        let [x, y] = self.parts().map(Number::values);
        [0, 1].map(|figure| Pair { x: x[figure], y: y[figure] })
    }

    /// Counter-clockwise, in radians from -π to π.
    pub fn angle_to(self, other: Self) -> Number<'t> {
        self.cross(other).with(Operator::Atan2, self.dot(other))
    }
}

impl Scalar for Number<'_> {
    fn root(self) -> Self {
        self.with(Operator::Root, self)
    }
}

impl Neg for Number<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self * -1.0
    }
}

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl $name for Number<'_> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.with(Operator::$name, other)
            }
        }

        impl $name<f64> for Number<'_> {
            type Output = Self;

            fn $method(self, other: f64) -> Self {
                self.with(Operator::$name, self.constant(other))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);
