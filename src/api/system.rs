//! The algebra alone, on the text of a `.sys` file.

use std::fmt;

use serde::Serialize;

use super::{Mistake, Options};
use crate::algebra::groebner::{Modulus, Ordering};
use crate::diagnostic::Diagnostic;
use crate::report::json::pretty;
use crate::syntax::system::{self, SystemError};
use crate::system::{AlgebraError, cgb, cgs, charset, cover, eliminate, groebner};

/// Polynomial equations, perhaps with parameters. Each question is named as its `wugeo algebra` command is.
#[derive(Clone, Debug)]
pub struct System(system::System);

impl System {
    /// Reads the text of a `.sys` file.
    pub fn parse(text: &str) -> Result<System, Mistake> {
        System::read(text, None)
    }

    /// The same over a prime field, whatever the text's own `modulus` line says.
    pub fn parse_modulo(text: &str, modulus: Modulus) -> Result<System, Mistake> {
        System::read(text, Some(modulus))
    }

    fn read(text: &str, modulus: Option<Modulus>) -> Result<System, Mistake> {
        system::parse_modulo(text, modulus).map(System).map_err(|SystemError { span, problem }| {
            let hint = problem.hint().map(String::from);
            Mistake::new(Diagnostic::new(span, problem.to_string()).with_hints(hint), text)
        })
    }

    /// Puts one ordering of all the variables in the place of the text's `order` line.
    #[must_use]
    pub fn ordered(mut self, ordering: Ordering) -> System {
        self.0.blocks = vec![(ordering, self.0.variables.clone())];
        self
    }

    /// The reduced Gröbner basis; with parameters, the generic one. Only this question takes a modulus.
    pub fn groebner(&self, options: &Options) -> Result<Answer, AlgebraError> {
        groebner::solve(&self.0, &options.budget()).map(Answer::new)
    }

    /// Wu's characteristic set, and its initials.
    pub fn charset(&self, options: &Options) -> Result<Answer, AlgebraError> {
        Ok(Answer::new(charset::solve(self.rational()?, false, &options.budget())?))
    }

    /// Ascending chains that together hold all zeros, as by `charset --decompose`.
    pub fn decompose(&self, options: &Options) -> Result<Answer, AlgebraError> {
        Ok(Answer::new(charset::solve(self.rational()?, true, &options.budget())?))
    }

    /// A comprehensive Gröbner system. Values of the parameters whose solutions are known to have a dimension
    /// below `min_dimension` are not refined; 0 refines all.
    pub fn cgs(&self, min_dimension: usize, options: &Options) -> Result<Answer, AlgebraError> {
        cgs::solve(self.rational()?, min_dimension, &options.budget()).map(Answer::new)
    }

    /// The canonical comprehensive system, with its values of the parameters described by prime ideals.
    pub fn cover(&self, options: &Options) -> Result<Answer, AlgebraError> {
        cover::solve(self.rational()?, &options.budget()).map(Answer::new)
    }

    /// Members of the ideal that are a Gröbner basis for all values of the parameters.
    pub fn cgb(&self, options: &Options) -> Result<Answer, AlgebraError> {
        cgb::solve(self.rational()?, &options.budget()).map(Answer::new)
    }

    /// The values of the parameters for which there is a complex solution.
    pub fn eliminate(&self, options: &Options) -> Result<Answer, AlgebraError> {
        eliminate::solve(self.rational()?, &options.budget()).map(Answer::new)
    }

    fn rational(&self) -> Result<&system::System, AlgebraError> {
        let refusal =
            || AlgebraError::Unsuitable("only `wugeo algebra groebner` takes a `modulus` line".into());
        self.0.modulus.is_none().then_some(&self.0).ok_or_else(refusal)
    }
}

/// The answer to a question about a [`System`]. It displays as the text that `wugeo algebra` prints.
pub struct Answer(Box<dyn Found>);

trait Found: fmt::Display + Send + Sync {
    fn json(&self) -> String;
}

impl<T: Serialize + fmt::Display + Send + Sync> Found for T {
    fn json(&self) -> String {
        #[derive(Serialize)]
        struct Document<T> {
            version: u32,
            #[serde(flatten)]
            fields: T,
        }
        pretty(&Document { version: 1, fields: self })
    }
}

impl Answer {
    fn new(found: impl Found + 'static) -> Answer {
        Answer(Box::new(found))
    }

    /// The document of `wugeo algebra --format json`.
    pub fn json(&self) -> String {
        self.0.json()
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Answer").field(&self.to_string()).finish()
    }
}
