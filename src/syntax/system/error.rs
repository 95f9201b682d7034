//! What can be wrong with a `.sys` text, and where.

use std::ops::Range;

use nom::Offset;

use crate::algebra::groebner::BadModulus;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
pub struct SystemError {
    /// Bytes of the text.
    pub span: Range<usize>,
    pub problem: Problem,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Problem {
    #[error("expected {wanted}, found {found}")]
    Expected { wanted: &'static str, found: String },
    #[error("expected an operator before `{0}`")]
    MissingOperator(String),
    #[error("this parenthesis is never closed")]
    Unclosed,
    #[error("no variables are declared")]
    NoVariables,
    #[error("`{0}` is not declared")]
    Undeclared(String),
    #[error("`{0}` is listed twice")]
    RepeatedName(String),
    #[error("there is already a line for `{0}`")]
    RepeatedLine(String),
    #[error("`{0}` is not a monomial order")]
    UnknownOrder(String),
    #[error("`{0}` is not a variable")]
    NotAVariable(String),
    #[error("the variable `{0}` is in no block of the order")]
    OutsideBlocks(String),
    #[error("an assumption may hold only parameters, and `{0}` is a variable")]
    AssumptionOnVariable(String),
    #[error(transparent)]
    Modulus(BadModulus),
    #[error("a denominator is a multiple of the modulus")]
    DenominatorVanishes,
    #[error("division by zero")]
    DivisionByZero,
    #[error("only a number can be a divisor")]
    DivisionByPolynomial,
    #[error("more than {0} names are declared")]
    TooManyNames(usize),
    #[error("parentheses are nested more than {0} deep")]
    TooDeep(usize),
    #[error("the degree would pass the limit of {0}")]
    DegreeTooHigh(u32),
    #[error("a number would have more than {0} digits")]
    NumberTooLong(u64),
    #[error("this is too large to multiply out")]
    TooLarge,
}

impl Problem {
    /// What to do about it.
    pub fn hint(&self) -> Option<&'static str> {
        Some(match self {
            Problem::MissingOperator(_) => "write products with `*`, as in `2*x*y`",
            Problem::NoVariables => "start with a line such as `variables x, y`, greatest first",
            Problem::Undeclared(_) => "list it after `variables` or `parameters`; products need `*`",
            Problem::UnknownOrder(_) => "the orders are `lex`, `grlex` and `grevlex`",
            Problem::AssumptionOnVariable(_) => "write a condition on variables without `assume`",
            Problem::DivisionByPolynomial => "multiply the line by the denominator",
            _ => return None,
        })
    }
}

/// A problem at a slice of the text.
pub(super) struct Fault<'a> {
    at: &'a str,
    problem: Problem,
}

impl<'a> Fault<'a> {
    pub fn new(at: &'a str, problem: Problem) -> Self {
        Fault { at, problem }
    }

    /// `rest` does not start with what is wanted.
    pub fn expected(wanted: &'static str, rest: &'a str) -> Self {
        let rest = rest.trim_start();
        let first = rest.chars().next();
        let found = first.map_or("the end of the line".to_string(), |c| format!("`{}`", c.escape_debug()));
        Fault::new(&rest[..first.map_or(0, char::len_utf8)], Problem::Expected { wanted, found })
    }

    pub fn locate(self, text: &str) -> SystemError {
        let start = text.offset(self.at);
        SystemError { span: start..start + self.at.len(), problem: self.problem }
    }
}
