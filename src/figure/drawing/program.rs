//! A construction as a straight-line program over floating-point numbers.
//!
//! Rust runs it to choose a figure, and the script of a report page runs the same program to move one.
//! Instruction `k` writes register `k`. There is one rule for rounding: a sum that is tiny beside its terms
//! is zero. So a tangency has a radicand of exactly zero, and signs and checks need no tolerance of their own.

use serde::Serialize;

pub type Register = u32;

/// A sum below this part of its terms is zero.
pub const ROUNDING: f64 = 1e-7;
/// The same while equations are being solved, which must end far closer to zero than checks ask for.
pub const FINE_ROUNDING: f64 = 1e-14;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Min,
    Max,
    Atan2,
    /// This and those after it ignore their second operand.
    Root,
    Sign,
    Cos,
    Sin,
}

impl Operator {
    /// Nearly all instructions are sums and products, in an order that no processor can predict, so those
    /// are told apart by a table and not by a branch.
    #[inline]
    pub fn apply(self, a: f64, b: f64, rounding: f64) -> f64 {
        let place = self as usize;
        if place > Operator::Mul as usize {
            return self.apply_rare(a, b);
        }
        let result = [a + b, a - b, a * b][place];
        if result.abs() < [rounding, rounding, 0.0][place] * a.abs() { 0.0 } else { result }
    }

    #[inline(never)]
    fn apply_rare(self, a: f64, b: f64) -> f64 {
        match self {
            Operator::Add | Operator::Sub | Operator::Mul => self.apply(a, b, 0.0),
            Operator::Div => a / b,
            Operator::Min => a.min(b),
            Operator::Max => a.max(b),
            Operator::Atan2 => a.atan2(b),
            Operator::Root => super::pair::Scalar::root(a),
            Operator::Sign if a == 0.0 => 0.0,
            Operator::Sign => a.signum(),
            Operator::Cos => a.cos(),
            Operator::Sin => a.sin(),
        }
    }
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(untagged)]
pub enum Instruction {
    Constant(f64),
    Parameter { parameter: usize },
    Apply(Operator, Register, Register),
}

/// What is asked of a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Test {
    /// Zero, which moving the parameters brings about.
    Equation,
    Zero,
    NonZero,
    Positive,
    NotNegative,
    /// Nothing; it is zero where the conclusion holds.
    Claim,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Check {
    pub test: Test,
    pub register: Register,
    /// The index of the object that asks for it.
    #[serde(skip)]
    pub owner: usize,
}

impl Check {
    pub fn passes(&self, registers: &[f64]) -> bool {
        let value = registers[self.register as usize];
        match self.test {
            Test::Claim => true,
            _ if !value.is_finite() => false,
            Test::Equation | Test::Zero => value == 0.0,
            Test::NonZero => value != 0.0,
            Test::Positive => value > 0.0,
            Test::NotNegative => value >= 0.0,
        }
    }
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct Program {
    pub instructions: Vec<Instruction>,
    /// In the order of the construction.
    pub checks: Vec<Check>,
    pub outputs: Vec<Register>,
}

impl Program {
    /// The program of just those instructions that the checks and outputs need.
    pub fn pruned(instructions: &[Instruction], checks: &[Check], outputs: &[Register]) -> Program {
        let mut needed = vec![false; instructions.len()];
        for register in checks.iter().map(|check| &check.register).chain(outputs) {
            needed[*register as usize] = true;
        }
        for (place, instruction) in instructions.iter().enumerate().rev() {
            if let (true, Instruction::Apply(_, a, b)) = (needed[place], *instruction) {
                (needed[a as usize], needed[b as usize]) = (true, true);
            }
        }
        let (mut kept, mut moved) = (Vec::new(), vec![0; instructions.len()]);
        for (place, &instruction) in instructions.iter().enumerate().filter(|(place, _)| needed[*place]) {
            moved[place] = kept.len() as Register;
            kept.push(match instruction {
                Instruction::Apply(operator, a, b) => {
                    Instruction::Apply(operator, moved[a as usize], moved[b as usize])
                }
                other => other,
            });
        }
        Program {
            instructions: kept,
            checks: checks
                .iter()
                .map(|&check| Check { register: moved[check.register as usize], ..check })
                .collect(),
            outputs: outputs.iter().map(|&register| moved[register as usize]).collect(),
        }
    }

    /// The units of budget that one run takes.
    pub fn work(&self) -> u64 {
        self.instructions.len() as u64 / 2 + 10
    }

    pub fn run(&self, parameters: &[f64], rounding: f64) -> Vec<f64> {
        let mut registers = vec![0.0; self.instructions.len()];
        for (place, instruction) in self.instructions.iter().enumerate() {
            registers[place] = match *instruction {
                Instruction::Constant(value) => value,
                Instruction::Parameter { parameter } => parameters[parameter],
                Instruction::Apply(operator, a, b) => {
                    operator.apply(registers[a as usize], registers[b as usize], rounding)
                }
            };
        }
        registers
    }

    pub fn read(&self, registers: &[f64]) -> Vec<f64> {
        self.outputs.iter().map(|&register| registers[register as usize]).collect()
    }

    pub fn failures(&self, registers: &[f64]) -> usize {
        self.checks.iter().filter(|check| !check.passes(registers)).count()
    }

    pub fn claims_hold(&self, registers: &[f64]) -> bool {
        self.tested(Test::Claim).all(|register| registers[register as usize] == 0.0)
    }

    pub fn tested(&self, test: Test) -> impl Iterator<Item = Register> {
        self.checks.iter().filter(move |check| check.test == test).map(|check| check.register)
    }
}
