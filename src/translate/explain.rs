//! What a parameter or constant of a translation stands for, in words.

use super::{Base, Shape, Translation};
use crate::algebra::formula::Operation;
use crate::algebra::statement::{Constant, Domain, Step, StepIndex};
use crate::geometry::{Kind, Theorem, words};
use crate::poly::Var;

impl Translation {
    /// Goes on from "`var` is", for a variable of the given step in Cartesian coordinates.
    pub fn explain(&self, step: StepIndex, var: Var, theorem: &Theorem) -> String {
        let construction = &theorem.construction;
        if let Step::Constant { value: Constant::TwiceCosine { order }, .. } = self.statement.steps[step] {
            return format!("2·cos(360°/{order})");
        }
        let Some(object) = self.meanings[step].object else {
            return match self.frame.base {
                Base::Bisected(_) => "the cotangent of half an angle on the base",
                Base::Trisected(_) => "the cotangent of a third of an angle on the base",
                _ => "the tangent of half the angle that places a corner",
            }
            .to_owned();
        };
        let name = words::mention(construction, object);
        let axis_in = |pair: [_; 2]| {
            let place = pair
                .iter()
                .position(|&own| *self.statement.formulas.operation(own) == Operation::Var(var))?;
            Some(["x", "y"][place])
        };
        let coordinate = match self.shapes[object.index()] {
            Shape::Point(at) => axis_in(at).map(|axis| format!("the {axis}-coordinate of {name}")),
            Shape::Circle { center, .. } => {
                axis_in(center).map(|axis| format!("the {axis}-coordinate of the centre of {name}"))
            }
            _ => None,
        };
        coordinate.unwrap_or_else(|| match (&self.statement.steps[step], construction[object].kind) {
            (Step::Turn { slope, .. }, _) if *slope == var => {
                format!("the tangent of half the angle that places {name}")
            }
            (Step::Turn { .. }, _) => format!("the cosine of the angle that places {name}"),
            (Step::Parameter { domain: Domain::Positive, .. }, Kind::Circle) => {
                format!("the radius of {name}")
            }
            (_, Kind::Line) => format!("the signed distance of {name} from the origin"),
            (_, Kind::Point) => {
                format!("the position of {name} along its line")
            }
            _ => name,
        })
    }
}
