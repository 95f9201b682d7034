//! Figures for the eye. Nothing here bears on a verdict.
//!
//! The statement of a theorem is compiled to a floating-point program, a search finds parameters that make a
//! handsome figure, and a [`Sketch`] says which strokes and marks show it.

mod compile;
mod conic;
mod fit;
mod model;
mod pair;
mod picture;
mod posture;
mod program;
mod search;
mod sketch;
mod solve;
mod tape;
mod tidy;
mod ugliness;

pub use compile::modulo_180;
pub use conic::Branch;
pub use model::Site;
pub use pair::{Bounds, Pair};
pub use picture::figures_like_the_picture;
pub use posture::Posture;
pub use program::{Operator, Program, ROUNDING};
pub use sketch::{Dot, Layer, Mark, Role, Sketch};
pub use tape::{Number, Spot, Tape};

use self::model::{Figure, Model};
use self::search::{Search, Wish};
use super::{Place, Snapshot};
use crate::budget::{Budget, Stop};
use crate::geometry::{ObjectId, Theorem};

/// Why there is no figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FigureError {
    /// Time or memory ran out, or the theorem is too large.
    #[error("no figure was drawn: {0}")]
    Stopped(#[from] Stop),
}

/// Which figure to draw.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    /// A handsome one, in which the claims hold if there is such a one.
    Best,
    /// A handsome one of the objects before this one, which cannot be built.
    Before(ObjectId),
    /// This one, where it is.
    Exactly(&'a Snapshot),
    /// A handsome one that this one moves into without any point crossing a line or circle.
    Like(&'a Snapshot),
}

/// One figure of a theorem, and the means to move it.
pub struct Drawing<'a> {
    pub theorem: &'a Theorem,
    pub model: Model,
    pub figure: Figure,
    /// Holds the model's program, and takes what is computed from it.
    pub tape: Tape,
    /// Whether its coordinates were given, so that it is not to be turned.
    is_pinned: bool,
}

impl<'a> Drawing<'a> {
    /// Where no figure meets all hypotheses, this draws the objects before the first that cannot be built.
    pub fn new(theorem: &'a Theorem, subject: Subject, budget: &Budget) -> Result<Self, FigureError> {
        let mut model = compile::compile(theorem, budget)?;
        if let Subject::Before(impossible) = subject {
            model = model.first_objects(impossible.index());
        }
        if let Subject::Exactly(snapshot) | Subject::Like(snapshot) = subject {
            let mut search = Search::new(theorem, &model, budget);
            let targets: Vec<(ObjectId, Place)> =
                theorem.construction.ids().zip(snapshot.0.iter().copied()).collect();
            let mut figure = fit::fit(&model, &search.sample().parameters, &targets, budget)?;
            let is_pinned = matches!(subject, Subject::Exactly(_));
            if !is_pinned {
                figure = tidy::tidy(&mut search, figure)?;
            }
            // An example is a figure even where rounding fails a check, as long as it can be computed.
            if model
                .points_in(&model.program.run(&figure.parameters, ROUNDING))
                .iter()
                .all(|at| at.is_finite())
            {
                return Ok(Drawing::of(&mut search, figure, is_pinned)?);
            }
        }
        let (model, start) = search::buildable(theorem, model, budget)?;
        let mut search = Search::new(theorem, &model, budget);
        let start = search.find(Wish::ClaimsHold)?.unwrap_or(start);
        let (figure, is_pinned) = search.handsome(start)?;
        Ok(Drawing::of(&mut search, figure, is_pinned)?)
    }

    fn of(search: &mut Search<'a, '_>, figure: Figure, is_pinned: bool) -> Result<Self, Stop> {
        let nearby = search.nearby(&figure)?;
        let tape = Tape::resume(&search.model.program, [&figure.parameters, &nearby.parameters]);
        Ok(Drawing { theorem: search.theorem, model: search.model.clone(), figure, tape, is_pinned })
    }

    pub fn site(&self, id: impl Into<ObjectId>) -> Site<Number<'_>> {
        self.model.site(id).map(|register| self.tape.number(register))
    }

    pub fn point(&self, id: impl Into<ObjectId>) -> Option<Spot<'_>> {
        match self.site(id) {
            Site::Point(at) => Some(at),
            _ => None,
        }
    }

    /// The first object that could not be built.
    pub fn unbuilt(&self) -> Option<ObjectId> {
        self.theorem.construction.ids().nth(self.model.sites.len())
    }

    pub fn claims_hold(&self) -> bool {
        self.model
            .program
            .tested(program::Test::Claim)
            .all(|register| self.tape.number(register).value() == 0.0)
    }

    /// The program that computes these numbers, and checks the hypotheses and claims.
    pub fn program<'t>(&'t self, outputs: impl IntoIterator<Item = Number<'t>>) -> Program {
        self.tape.program(&self.model.program.checks, outputs.into_iter().map(|number| number.register))
    }
}

#[cfg(test)]
mod tests;
