//! Runs of point names among the arguments of a call: `area(ABC)`, `ratio(AB, CD)`, `inside(P, ABC)`.

use super::names::{MAX_CUTTINGS, Split};
use super::operand::{Operand, Value};
use super::statements::Resolver;
use crate::diagnostic::Span;
use crate::geometry::Wanted;
use crate::geometry::builtins::{Builtin, MAX_ARGUMENTS};
use crate::syntax::tree::{Expression, Name, Shape};

/// What a list of arguments may be.
#[derive(Clone, Copy)]
pub enum Signature {
    Of(&'static Builtin),
    /// Any number of points.
    Points,
    /// So many values of any kind.
    Any(usize),
}

impl Signature {
    fn takes(self, count: usize) -> bool {
        match self {
            Signature::Of(builtin) => builtin.takes(count),
            Signature::Points => true,
            Signature::Any(wanted) => count == wanted,
        }
    }

    fn wanted(self, place: usize) -> Option<Wanted> {
        match self {
            Signature::Of(builtin) => Some(builtin.wanted(place)),
            Signature::Points => Some(Wanted::Point),
            Signature::Any(_) => None,
        }
    }
}

/// The operands that some arguments are taken for.
type Reading = Vec<Operand>;

impl Resolver<'_, '_> {
    /// The operands of a call. Its arguments stand for themselves if they fit so, and otherwise each run stands for
    /// its points where that makes them fit. If nothing does, the caller is left to say why.
    pub fn operands(
        &mut self,
        arguments: &[Expression],
        signatures: &[Signature],
        span: Span,
    ) -> Option<Vec<Operand>> {
        let whole: Vec<Option<Operand>> = arguments
            .iter()
            .map(|argument| (!self.is_longer_run(argument)).then(|| self.operand(argument)))
            .collect();
        let fits = |operands: &Reading| {
            signatures
                .iter()
                .any(|&signature| signature.takes(operands.len()) && self.suits(signature, 0, operands))
        };
        if let Some(operands) = whole.iter().copied().collect::<Option<Reading>>().filter(fits) {
            return Some(operands);
        }
        let choices: Vec<Vec<Reading>> =
            arguments.iter().zip(&whole).map(|(argument, &whole)| self.choices(argument, whole)).collect();
        let mut readings = signatures.iter().flat_map(|&signature| self.readings(&choices, signature));
        let is_other = |one: &Reading, other: &Reading| {
            !one.iter().map(|operand| operand.value).eq(other.iter().map(|operand| operand.value))
        };
        let are_all = choices.iter().all(|choices| choices.len() <= MAX_CUTTINGS);
        match readings.next() {
            Some(first) if are_all && !readings.any(|other| is_other(&first, &other)) => Some(first),
            None if are_all => Some(self.likeliest(arguments, choices)),
            _ => self.report(
                span,
                "the points of this call can be read in several ways",
                "put commas between them",
            ),
        }
    }

    /// The word of an argument, unless it is a name.
    fn run<'e>(&self, argument: &'e Expression) -> Option<&'e Name<'e>> {
        match &argument.shape {
            Shape::Name(word) if self.names.get(&word.text).is_none() => Some(word),
            _ => None,
        }
    }

    /// Whether the argument is several points, and no single line or length.
    fn is_longer_run(&self, argument: &Expression) -> bool {
        self.run(argument).is_some_and(|word| {
            !matches!(self.names.split(&word.text, 2), Split::Unique(_))
                && !self.names.runs(&word.text).is_empty()
        })
    }

    /// All that one argument may stand for, itself first.
    fn choices(&self, argument: &Expression, whole: Option<Operand>) -> Vec<Reading> {
        let mut choices = Vec::from_iter(whole.map(|operand| vec![operand]));
        if let Some(word) = self.run(argument) {
            let point = |part: Name| Operand { value: self.names.value(&part.text), span: part.span };
            let runs = self.names.runs(&word.text).into_iter();
            choices.extend(runs.map(|parts| word.parts(&parts).into_iter().map(point).collect()));
        } else if let Some(Operand { value: Value::Pair(points), span }) = whole {
            // A definition was given a run, or stands for one.
            choices.push(points.map(|point| Operand::of(Some(point), span)).to_vec());
        }
        choices
    }

    /// Whether the operands may stand from this place on.
    fn suits(&self, signature: Signature, start: usize, operands: &[Operand]) -> bool {
        operands.iter().zip(start..).all(|(&operand, place)| {
            signature.wanted(place).is_none_or(|wanted| {
                self.fits(operand, wanted) || self.numbers_to_make_angles(operand, wanted).is_some()
            })
        })
    }

    /// The ways to fit a signature. Two of each length are enough to tell whether there is only one.
    fn readings(&self, choices: &[Vec<Reading>], signature: Signature) -> Vec<Reading> {
        let mut readings = vec![Reading::new()];
        for choices in choices {
            let mut longer: Vec<Reading> = Vec::new();
            for (reading, choice) in
                readings.iter().flat_map(|own| choices.iter().map(move |next| (own, next)))
            {
                let length = reading.len() + choice.len();
                if length <= MAX_ARGUMENTS
                    && longer.iter().filter(|other| other.len() == length).count() < 2
                    && self.suits(signature, reading.len(), choice)
                {
                    longer.push([&reading[..], choice].concat());
                }
            }
            readings = longer;
        }
        readings.retain(|reading| signature.takes(reading.len()));
        readings
    }

    /// The operands by which to explain a call that does not fit.
    fn likeliest(&mut self, arguments: &[Expression], choices: Vec<Vec<Reading>>) -> Reading {
        let mut operands = Vec::new();
        for (argument, mut choices) in arguments.iter().zip(choices) {
            let is_one_reading =
                choices.len() == 1 || matches!(choices[0][..], [Operand { value: Value::Pair(_), .. }]);
            operands.extend(if is_one_reading {
                choices.swap_remove(0)
            } else {
                vec![self.operand(argument)]
            });
        }
        operands
    }
}
