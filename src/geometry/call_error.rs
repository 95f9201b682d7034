//! Why a call gives no object.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CallError {
    /// `builtins::named` and `Construction::fits` tell what was wanted.
    #[error("no built-in of this name takes these arguments")]
    NoMatch,
    #[error("this divides by zero")]
    DivisionByZero,
    #[error("this number has more than {max_bits} bits")]
    NumberTooLarge { max_bits: u64 },
    #[error("this exponent is greater than {max}")]
    ExponentTooLarge { max: u32 },
}
