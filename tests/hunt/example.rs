//! The figures that wugeo gives, as figures of the oracle.

use wugeo::Example;

use crate::expression::Expression::{self, Call};
use crate::figure::Figure;
use crate::geometry::{self, Value};
use crate::plant::common_by_construction;
use crate::reader;
use crate::real::{Complex, Real};
use crate::script::{Definition, Kind, Script, Statement};

/// The error of a rounded number, as a share of the size of the figure.
const ROUNDING: f64 = 1e-11;
/// Longer exact coordinates may cancel more digits than the oracle has.
const LONGEST_EXACT: usize = 80;

/// The ways to complete an example to a figure of the script, with the choices that it does not show.
/// `None` if it does not show where a free line or circle is.
pub fn figures_of(script: &Script, example: &Example) -> Option<Vec<Figure>> {
    let given: Vec<Option<Value>> = script.names().iter().map(|name| shown_value(example, name)).collect();
    let mut figures =
        Vec::from_iter((0..2).map(|side| Figure { side, trusts_side: true, ..Figure::default() }));
    for (place, object) in script.objects.iter().enumerate() {
        let mut longer = Vec::new();
        for figure in &figures {
            let values = match (given[place], &object.definition, object.kind) {
                (Some(value), ..) => vec![value],
                (None, Definition::Is(call) | Definition::Twin(call), _) => {
                    figure.choices(call).unwrap_or_default()
                }
                (None, ..) => vec![free_curve(script, place, &given)?],
            };
            for value in values.into_iter().filter(|&value| figure.admits(object, value)) {
                longer
                    .push(Figure { values: [&figure.values[..], &[Some(value)]].concat(), ..figure.clone() });
            }
        }
        figures = longer;
    }
    figures.retain(|figure| {
        !figure.has_point_at_end(script)
            && script
                .statements
                .iter()
                .all(|own| figure.follows(script, own) && !takes_first_point(script, own, figure))
    });
    Some(figures)
}

fn shown_value(example: &Example, name: &str) -> Option<Value> {
    let size = example.points.iter().flat_map(|point| point.at).fold(1.0, |size, own| own.abs().max(size));
    let rounded = |value: f64| Real::within(value, ROUNDING * size.max(value.abs()));
    let exact = |text: &String| match Figure::default().value(&reader::read(text, &|_| None)?) {
        Ok(Value::Number(number)) if text.len() <= LONGEST_EXACT => Some(number),
        _ => None,
    };
    let point = example.points.iter().find(|point| point.name == name).map(|point| {
        let [x, y] = [0, 1].map(|axis| {
            point.exact.as_ref().and_then(|texts| exact(&texts[axis])).unwrap_or(rounded(point.at[axis]))
        });
        Value::Point(Complex(x, y))
    });
    point.or_else(|| {
        example.numbers.iter().find(|(own, _)| own == name).map(|&(_, value)| Value::Number(rounded(value)))
    })
}

/// A free line or circle, from the points that the text puts on it and at its centre.
fn free_curve(script: &Script, place: usize, given: &[Option<Value>]) -> Option<Value> {
    let (curve, object) = (Expression::Object(place), &script.objects[place]);
    let mut anchor = match object.definition {
        Definition::About(Expression::Object(point)) => given[point],
        _ => None,
    };
    let mut points: Vec<Value> = match &object.definition {
        Definition::Through(points) => {
            points.iter().flat_map(Expression::objects).flat_map(|own| given[own]).collect()
        }
        _ => Vec::new(),
    };
    for (other, &value) in script.objects.iter().zip(given) {
        match (&other.definition, value) {
            (Definition::Is(Call("center", own)), _) if own[0] == curve => anchor = value,
            (Definition::On(own), Some(point)) if *own == curve => points.push(point),
            (Definition::Is(Call("intersect" | "foot", own)), Some(point)) if own.contains(&curve) => {
                points.push(point)
            }
            _ => {}
        }
    }
    let mut different: Vec<Value> = anchor.into_iter().collect();
    for point in points {
        if !different.iter().any(|own| own.equals(point)) {
            different.push(point);
        }
    }
    // If the curve only carries points, any that passes through them will do.
    let carries = |own: &&Expression| **own == curve;
    if script.expressions_from(0).all(|own| carries(&own) || !own.objects().contains(&place)) {
        different.extend(
            [[0.137, 0.731], [-0.371, 0.173], [0.713, -0.317]].map(|at| Value::Point(Complex::of(at))),
        );
    }
    match (object.kind, anchor) {
        (Kind::Line, _) => geometry::call("line", different.get(..2)?),
        (Kind::Circle, Some(_)) => geometry::call("circle", different.get(..2)?),
        (Kind::Circle, None) => geometry::call("circumcircle", different.get(..3)?),
        _ => None,
    }
}

/// Whether an intersection is the named point that is plainly on both curves, though there is a second without a name.
fn takes_first_point(script: &Script, statement: &Statement, figure: &Figure) -> bool {
    let Statement::Declare(place) = *statement else { return false };
    let Definition::Is(call) = &script.objects[place].definition else { return false };
    let is_unnamed =
        |point: &Value| !figure.values[..place].iter().flatten().any(|named| named.equals(*point));
    common_by_construction(script, call).iter().any(|first| figure.namesakes(place).any(|own| own == *first))
        && figure.choices(call).is_ok_and(|choices| choices.iter().any(is_unnamed))
}
