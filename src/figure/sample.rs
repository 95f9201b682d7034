//! The free choices that make a figure, as exact numbers.

use crate::algebra::statement::{Domain, Statement, Step, StepIndex};
use crate::random::Random;

/// A numerator and a positive denominator.
pub type Ratio = (i64, i64);

#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    /// One for each parameter. A unit is given by the tangent of half its angle, and a complex number and
    /// its conjugate by the real and the imaginary part.
    pub parameters: Vec<Ratio>,
    /// One for each step: whether it takes the negative root, if it has the choice.
    pub negative: Vec<bool>,
    /// Seeds the choice among the real values of parameters that equations bind.
    pub sheet: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// Nothing special happens by accident.
    Generic,
    /// Integers up to this size, and simple fractions.
    Small(i64),
}

/// A prime, so that sums of parameters are seldom simple.
const GENERIC_DENOMINATOR: i64 = 100_003;
const SIMPLE_SLOPES: [Ratio; 7] = [(0, 1), (1, 1), (1, 2), (2, 1), (1, 3), (3, 1), (2, 3)];
const SIMPLE_FRACTIONS: [Ratio; 5] = [(1, 2), (1, 3), (2, 3), (1, 4), (3, 4)];

impl Sample {
    pub fn new(statement: &Statement) -> Self {
        Sample {
            parameters: vec![(0, 1); statement.parameters().len()],
            negative: vec![false; statement.steps.len()],
            sheet: 0,
        }
    }

    /// Whether it was drawn in the generic style.
    pub fn is_generic(&self) -> bool {
        self.parameters.iter().all(|&(_, denominator)| denominator == GENERIC_DENOMINATOR)
    }

    /// Chooses anew from a step on. `reach` is the usual size of a real parameter.
    pub fn redraw(
        &mut self,
        statement: &Statement,
        from: StepIndex,
        style: Style,
        reach: f64,
        random: &mut Random,
    ) {
        let mut place = 0;
        for (index, step) in statement.steps.iter().enumerate() {
            let (domain, count) = match step {
                Step::Parameter { domain: domain @ Domain::Complex { .. }, .. } => (*domain, 2),
                Step::Parameter { domain, .. } => (*domain, 1),
                Step::Turn { .. } => (Domain::Unit, 1),
                _ => (Domain::Real, 0),
            };
            if index >= from {
                self.parameters[place..place + count].fill_with(|| draw(domain, style, reach, random));
                self.negative[index] = step.is_choice() && random.coin();
            }
            place += count;
        }
        self.sheet = random.word();
    }
}

fn draw(domain: Domain, style: Style, reach: f64, random: &mut Random) -> Ratio {
    let mut pick = |options: &[Ratio]| options[random.below(options.len() as u64) as usize];
    let (numerator, denominator) = match (style, domain) {
        (Style::Small(_), Domain::Unit) => pick(&SIMPLE_SLOPES),
        (Style::Small(_), Domain::Fraction) => pick(&SIMPLE_FRACTIONS),
        (Style::Small(bound), _) => match random.below(5) {
            0 => (2 * random.integer(0, 1) + 1, 2),
            _ => (random.integer(i64::from(domain == Domain::Positive), bound), 1),
        },
        (Style::Generic, _) => {
            let value = match domain {
                Domain::Unit => random.real(0.0, 1.56).tan(),
                Domain::Fraction => random.real(0.0, 1.0),
                _ => {
                    random.real(0.0, reach)
                        * [0.25, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 6.0][random.below(8) as usize]
                }
            };
            let numerator = (value * GENERIC_DENOMINATOR as f64) as i64 + 1;
            (numerator, GENERIC_DENOMINATOR)
        }
    };
    let is_signed = !matches!(domain, Domain::Positive | Domain::Fraction);
    (if is_signed && random.coin() { -numerator } else { numerator }, denominator)
}

/// A short binary number as a ratio.
pub fn ratio_of(value: f64) -> Option<Ratio> {
    let shift = (0..62).find(|&shift| (value * (1u64 << shift) as f64).fract() == 0.0)?;
    let numerator = value * (1u64 << shift) as f64;
    (numerator.abs() < 1e18).then_some((numerator as i64, 1 << shift))
}
