//! Polynomials as text.

use std::fmt;

use super::{Poly, Var};

struct Named<'a, F>(&'a Poly, F);

impl Poly {
    /// Writes the terms from the greatest, in the form `3*x^2*y - z + 1`.
    pub fn display(&self, name: impl Fn(Var) -> String) -> impl fmt::Display {
        Named(self, name)
    }
}

impl<F: Fn(Var) -> String> fmt::Display for Named<'_, F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_zero() {
            return out.write_str("0");
        }
        for (index, term) in self.0.terms().enumerate() {
            out.write_str(match (index, term.coefficient().is_negative()) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            })?;
            let size = term.coefficient().abs();
            let mut separator = "";
            if !size.is_one() || term.powers().next().is_none() {
                write!(out, "{size}")?;
                separator = "*";
            }
            for (var, exponent) in term.powers() {
                write!(out, "{separator}{}", self.1(var))?;
                if exponent > 1 {
                    write!(out, "^{exponent}")?;
                }
                separator = "*";
            }
        }
        Ok(())
    }
}

/// The first 26 variables are letters.
impl fmt::Debug for Poly {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name =
            |var: Var| ('a'..='z').nth(var.index()).map_or_else(|| format!("v{}", var.0), String::from);
        write!(out, "{}", self.display(name))
    }
}
