//! Meets equations by moving parameters as little as possible: the Gauss–Newton method with steps of least norm.

use super::model::{Figure, Model};
use super::program::{FINE_ROUNDING, Instruction, Program, Test};
use crate::budget::{Budget, Stop};

const MAX_STEPS: usize = 30;
/// The part of a stride over which slopes are measured.
const PROBE: f64 = 1e-7;
/// Keeps the normal equations regular where equations repeat one another.
const DAMPING: f64 = 1e-12;
/// How readily a parameter moves for an equation that a later object could give way to.
const RELUCTANCE: f64 = 0.2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// All residuals are zero, whatever their scales, by steps of at most a stride.
    Zeros,
    /// The sum of their squares is least.
    Nearest,
}

/// Moves the parameters that have a stride until the aim is reached, or no step brings it nearer.
pub fn solve(
    aim: Aim,
    program: &Program,
    parameters: &mut [f64],
    strides: &[f64],
    residuals: impl Fn(&[f64]) -> Vec<f64>,
    budget: &Budget,
) -> Result<(), Stop> {
    let moving: Vec<usize> = (0..strides.len()).filter(|&place| strides[place] > 0.0).collect();
    let evaluate = |parameters: &[f64]| {
        budget.spend(program.work())?;
        Ok(residuals(&program.run(parameters, FINE_ROUNDING)))
    };
    for _ in 0..MAX_STEPS {
        let mut errors = evaluate(parameters)?;
        if errors.iter().all(|&error| error == 0.0) || errors.iter().any(|error| !error.is_finite()) {
            break;
        }
        budget.reserve(8 * errors.len() * (errors.len() + moving.len()))?;
        let mut slopes = vec![Vec::with_capacity(moving.len()); errors.len()];
        for &place in &moving {
            let before = parameters[place];
            parameters[place] += PROBE * strides[place];
            for ((row, probed), error) in slopes.iter_mut().zip(evaluate(parameters)?).zip(&errors) {
                row.push((probed - error) / PROBE);
            }
            parameters[place] = before;
        }
        if aim == Aim::Nearest {
            let columns: Vec<Vec<f64>> =
                (0..moving.len()).map(|k| slopes.iter().map(|row| row[k]).collect()).collect();
            errors = columns.iter().map(|column| dot(column, &errors)).collect();
            slopes = columns
                .iter()
                .map(|column| columns.iter().map(|other| dot(column, other)).collect())
                .collect();
        }
        let step = least_step(slopes, errors, budget)?;
        let length = dot(&step, &step).sqrt();
        if !length.is_finite() {
            break;
        }
        for (&place, change) in moving.iter().zip(step) {
            parameters[place] -=
                change * strides[place] / if aim == Aim::Zeros { length.max(1.0) } else { 1.0 };
        }
        if length < 1e-12 {
            break;
        }
    }
    Ok(())
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The shortest `step` with `slopes · step = errors`, by making the rows orthogonal one after another.
fn least_step(mut slopes: Vec<Vec<f64>>, mut errors: Vec<f64>, budget: &Budget) -> Result<Vec<f64>, Stop> {
    for (row, error) in slopes.iter_mut().zip(&mut errors) {
        let norm = dot(row, row).sqrt();
        row.iter_mut().chain([error]).for_each(|entry| *entry = if norm > 0.0 { *entry / norm } else { 0.0 });
    }
    let mut step = vec![0.0; slopes.first().map_or(0, Vec::len)];
    while let (Some(row), Some(error)) = (slopes.pop(), errors.pop()) {
        budget.spend((slopes.len() * row.len()) as u64 / 4)?;
        let square = dot(&row, &row) + DAMPING;
        for (other, other_error) in slopes.iter_mut().zip(&mut errors) {
            let share = dot(other, &row) / square;
            other.iter_mut().zip(&row).for_each(|(entry, own)| *entry -= share * own);
            *other_error -= share * error;
        }
        step.iter_mut().zip(&row).for_each(|(change, own)| *change += own * error / square);
    }
    Ok(step)
}

/// The equations that a theorem assumes, as a program of their own.
pub struct Equations<'m> {
    model: &'m Model,
    program: Program,
    /// Whether they depend on each parameter.
    involved: Vec<bool>,
}

impl<'m> Equations<'m> {
    pub fn of(model: &'m Model) -> Self {
        let registers: Vec<_> = model.program.tested(Test::Equation).collect();
        let program = Program::pruned(&model.program.instructions, &[], &registers);
        let mut involved = vec![false; model.parameters.len()];
        for instruction in &program.instructions {
            if let Instruction::Parameter { parameter } = instruction {
                involved[*parameter] = true;
            }
        }
        Equations { model, program, involved }
    }

    /// Moves a figure to one nearby that meets them, if there is one.
    pub fn settle(&self, figure: &mut Figure, budget: &Budget) -> Result<(), Stop> {
        if self.program.outputs.is_empty() {
            return Ok(());
        }
        let strides = self.model.parameters.iter().zip(&self.involved).map(|(parameter, &is_involved)| {
            let readiness = if parameter.yields { 1.0 } else { RELUCTANCE };
            if is_involved { parameter.stride(figure.size) * readiness } else { 0.0 }
        });
        let strides: Vec<f64> = strides.collect();
        solve(
            Aim::Zeros,
            &self.program,
            &mut figure.parameters,
            &strides,
            |registers| self.program.read(registers),
            budget,
        )
    }
}
