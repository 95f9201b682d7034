//! The oracle: what expressions are in a figure, and which figures are those of a script.

use crate::expression::Expression::{self, Call};
use crate::geometry::{self, Value};
use crate::real::Real;
use crate::script::{Definition, Kind, Object, Script, Statement};

#[derive(Clone, Debug, Default)]
pub struct Figure {
    /// One for each object, unless its step has none.
    pub values: Vec<Option<Value>>,
    /// Which of two values a call without a name stands for. A script has at most one such call.
    pub side: usize,
    /// Whether that call may stand for a named point, as in the figures that wugeo gives.
    pub trusts_side: bool,
    /// Drawn at random with nothing planted, so what is true in it is true all around it.
    pub is_generic: bool,
    /// What was planted in it.
    pub plants: Vec<&'static str>,
}

/// Why the oracle gives no value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Missing {
    Undefined,
    /// An intersection without a name falls on a named point, which it may have to pass over.
    Unsure,
}

/// The points that an intersection of a circle and a conic passes over, where both are written out with them.
pub fn known_common_points(call: &Expression) -> Vec<&Expression> {
    match (call, call.arguments()) {
        (Call("intersect", _), [Call("circumcircle" | "diameter", of_circle), Call("conic", of_conic)]) => {
            of_circle.iter().filter(|point| of_conic.contains(point)).collect()
        }
        _ => Vec::new(),
    }
}

impl Figure {
    fn arguments(&self, call: &Expression) -> Result<Vec<Value>, Missing> {
        call.arguments().iter().chain(known_common_points(call)).map(|own| self.value(own)).collect()
    }

    pub fn choices(&self, expression: &Expression) -> Result<Vec<Value>, Missing> {
        let Call(name, _) = expression else { return Ok(vec![self.value(expression)?]) };
        geometry::choices(name, &self.arguments(expression)?)
            .filter(|own| !own.is_empty())
            .ok_or(Missing::Undefined)
    }

    pub fn value(&self, expression: &Expression) -> Result<Value, Missing> {
        match expression {
            Expression::Object(place) => self.values[*place].ok_or(Missing::Undefined),
            Expression::Whole(whole) => Ok(Value::Number(Real::of(*whole as f64))),
            Expression::Hole(..) => unreachable!("a form is filled before it is used"),
            Call("intersect" | "other than" | "tangent" | "external_tangents" | "internal_tangents", _) => {
                let choices = self.choices(expression)?;
                let chosen = choices[self.side % choices.len()];
                let is_in_doubt = !self.trusts_side
                    && matches!(chosen, Value::Point(_))
                    && self.values.iter().flatten().any(|named| named.equals(chosen))
                    && !self.touches_at(expression)
                    && self
                        .arguments(expression)?
                        .iter()
                        .any(|own| !matches!(own, Value::Line(_) | Value::Point(_)));
                if is_in_doubt { Err(Missing::Unsure) } else { Ok(chosen) }
            }
            Call(name, _) => geometry::call(name, &self.arguments(expression)?).ok_or(Missing::Undefined),
        }
    }

    pub fn truth(&self, claim: &Expression) -> Result<bool, Missing> {
        self.value(claim).map(|value| matches!(value, Value::Truth(true)))
    }

    pub fn meets(&self, claim: &Expression) -> bool {
        self.truth(claim) == Ok(true)
    }

    /// Whether the next object may have this value.
    pub fn admits(&self, object: &Object, value: Value) -> bool {
        match (&object.definition, value) {
            _ if !object.kind.fits(value) => false,
            (Definition::Free, Value::Number(degrees)) if object.kind == Kind::Angle => {
                (degrees + Real::of(180.0)).is_positive() && !(degrees - Real::of(180.0)).is_positive()
            }
            (Definition::Free, _) => true,
            (Definition::On(curve), _) => self.value(curve).is_ok_and(|curve| value.lies_on(curve)),
            (Definition::About(point), Value::Circle(circle)) => {
                self.value(point).is_ok_and(|point| point.equals(Value::Point(circle.center)))
            }
            (Definition::About(_), _) => false,
            (Definition::Through(points), _) => {
                points.iter().all(|own| self.value(own).is_ok_and(|point| point.lies_on(value)))
                    && !matches!(&points[..], [_, _] if self.meets(&Call("=", points.clone())))
            }
            (Definition::Is(call), _) => {
                self.choices(call).is_ok_and(|all| all.iter().any(|own| own.equals(value)))
            }
            (Definition::Twin(call), _) => self.twin(call).is_some_and(|twin| twin.equals(value)),
        }
    }

    /// The value of the call that the last object has not.
    pub fn twin(&self, call: &Expression) -> Option<Value> {
        let [first, second] = self.choices(call).ok()?[..] else { return None };
        Some(if (*self.values.last()?)?.equals(first) { second } else { first })
    }

    /// Whether a point that is declared on a segment or ray is at an end. Such a point is strictly inside, so this is
    /// no figure; but a proof must either cover it or say that it does not.
    pub fn has_point_at_end(&self, script: &Script) -> bool {
        script.objects.iter().zip(&self.values).any(|(object, value)| match (&object.definition, value) {
            (Definition::On(curve), Some(Value::Point(point))) => {
                matches!(self.value(curve), Ok(Value::Line(line)) if line.ends_at(*point))
            }
            _ => false,
        })
    }

    /// Whether its objects have values and its hypothesis holds.
    pub fn follows(&self, script: &Script, statement: &Statement) -> bool {
        let is_met = |place: usize| {
            self.values[place].is_some() && script.objects[place].such_that.iter().all(|own| self.meets(own))
        };
        match statement {
            Statement::Polygon(claim, _) | Statement::Assume(claim) => self.meets(claim),
            _ => statement.declared().all(is_met),
        }
    }

    /// Whether the free points are distinct, so that the figure is hard to exclude as degenerate.
    pub fn is_spread(&self, script: &Script) -> bool {
        let is_free = |place: usize| script.objects[place].is_free_point();
        !(0..self.values.len()).any(|place| is_free(place) && self.namesakes(place).any(is_free))
    }

    pub fn touches_at(&self, call: &Expression) -> bool {
        matches!(self.choices(call).as_deref(), Ok([first, second]) if first.equals(*second))
    }

    /// The earlier objects that an object coincides with.
    pub fn namesakes(&self, place: usize) -> impl Iterator<Item = usize> {
        (0..place).filter(move |&earlier| {
            self.values[earlier].zip(self.values[place]).is_some_and(|(a, b)| a.equals(b))
        })
    }

    pub fn shown(&self, script: &Script) -> String {
        let pair = |[x, y]: [f64; 2]| format!("({}, {})", x as f32, y as f32);
        let shown = self.values.iter().enumerate().map(|(place, value)| {
            let value = match *value {
                Some(Value::Point(at)) => pair(at.rounded()),
                Some(Value::Line(line)) => {
                    format!("{} + t{}", pair(line.start.rounded()), pair(line.step.rounded()))
                }
                Some(Value::Circle(k)) => {
                    format!("circle({}, {})", pair(k.center.rounded()), k.radius.rounded() as f32)
                }
                Some(Value::Number(x) | Value::Directed(x)) => (x.rounded() as f32).to_string(),
                Some(Value::Conic(_)) => "a conic".to_owned(),
                Some(Value::Truth(_)) | None => "nothing".to_owned(),
            };
            format!("{} = {value}", script.name(place))
        });
        shown.collect::<Vec<_>>().join(", ")
    }
}

/// The candidates that are surely figures of the script, found line by line as its meaning is.
///
/// An intersection passes over a named point that is common to the curves in every figure of the lines above. So it
/// may fall on a named point only where the curves touch, or if a candidate shows that the point is not always common.
pub fn sift(script: &Script, mut candidates: Vec<Figure>) -> Vec<Figure> {
    for statement in &script.statements {
        if let Statement::Declare(place) = *statement
            && let Object { kind: Kind::Point, definition: Definition::Is(call), .. } = &script.objects[place]
            && script.is_choice(call)
        {
            let misses = |figure: &Figure, named: usize| {
                let curves = figure.arguments(call).ok().zip(figure.values[named]);
                curves.is_some_and(|(curves, point)| !curves[..2].iter().all(|&curve| point.lies_on(curve)))
                    && figure.values[place].is_some()
                    && !figure.has_point_at_end(script)
            };
            let is_accidental: Vec<bool> =
                (0..place).map(|named| candidates.iter().any(|figure| misses(figure, named))).collect();
            candidates
                .retain(|own| own.namesakes(place).all(|named| is_accidental[named]) || own.touches_at(call));
        }
        candidates.retain(|figure| figure.follows(script, statement));
    }
    candidates
}
