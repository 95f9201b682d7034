//! From a theorem to a polynomial statement in a frame, and from polynomials back to words.

mod explain;
mod frame;
mod frames;
mod names;
mod objects;
mod placement;
mod plan;
mod predicate;
mod shape;

pub use frame::{Base, Frame};
pub use frames::promising_frames;
pub use names::Names;
pub use placement::Placements;
pub use plan::Plan;
pub use predicate::{Predicate, Vocabulary};
pub use shape::Shape;

use crate::algebra::statement::Statement;
use crate::budget::Stop;
use crate::geometry::plane::{Invariance, Meaning, Plane, Sheet, Style};
use crate::geometry::{ObjectId, Theorem};

#[derive(Clone, Debug)]
pub struct Translation {
    pub frame: Frame,
    pub statement: Statement,
    /// One for each step.
    pub meanings: Vec<Meaning>,
    /// One for each object.
    pub shapes: Vec<Shape>,
    /// What the theorem allows a frame to fix.
    pub invariance: Invariance,
}

/// The statement in the plain frame and the order of the source, where every free object has parameters
/// of its own: the one that figures are drawn from.
pub fn plain(theorem: &Theorem) -> Result<Translation, Stop> {
    translate(theorem, &Frame::PLAIN, &Plan::default())
}

pub fn translate(theorem: &Theorem, frame: &Frame, plan: &Plan) -> Result<Translation, Stop> {
    let sheet = Sheet::new(frame.coordinates);
    let plane = Plane::new(&sheet, Style { squared_turns: frame.squared });
    let mut objects = objects::Objects::new(theorem, plan, plane);
    frame.lay_out(theorem, &mut objects);
    let (essential, claims) = objects.define_all()?;
    let (plane, values) = objects.into_parts();
    let shapes = values.iter().map(Shape::of).collect();
    let invariance = plane.invariance;
    let (mut statement, mut meanings) = plane.finish(essential, claims)?;
    if plan.equations_last {
        let order = statement.rational_steps_first();
        statement.steps = order.iter().map(|&index| statement.steps[index].clone()).collect();
        meanings = order.iter().map(|&index| meanings[index].clone()).collect();
    }
    Ok(Translation { frame: frame.clone(), statement, meanings, shapes, invariance })
}

/// Each intersection that may be a second common point, with the earlier named points that are common points by
/// construction; of several names for one point, the first.
pub fn common_points(theorem: &Theorem) -> Result<Vec<(ObjectId, Vec<ObjectId>)>, Stop> {
    let (sheet, plan) = (Sheet::new(Frame::PLAIN.coordinates), Plan::default());
    let mut objects = objects::Objects::new(theorem, &plan, Plane::new(&sheet, Style::default()));
    objects.common_points = Some(Vec::new());
    objects.define_all()?;
    Ok(objects.common_points.unwrap_or_default())
}

#[cfg(test)]
mod tests;
