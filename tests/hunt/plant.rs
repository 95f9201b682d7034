//! Draws figures of a construction, and plants special positions in them. Hypotheses play no part here.

use crate::dice::Dice;
use crate::expression::Expression::{self, Call};
use crate::figure::Figure;
use crate::forms::{Filler, Forms};
use crate::geometry::{self, Value};
use crate::real::{Complex, Real};
use crate::script::{Definition, Kind, Object, Script};

/// How the free choices of a figure are made.
#[derive(Clone, Copy, PartialEq)]
pub enum Draw {
    Generic,
    /// Small integers, where special figures are common.
    Grid,
}

/// A special position for a free object.
#[derive(Clone)]
pub struct Plant {
    pub name: &'static str,
    pub place: usize,
    /// The value of the object, or for a point a curve to lie on.
    pub position: Expression,
}

/// `O1` is the point that a line is declared through, or a circle about.
static POSITIONS: [(Kind, &str, Forms); 17] = [
    (Kind::Point, "isosceles", Forms::new("perpendicular_bisector(O, O); circle(O, O)")),
    (Kind::Point, "isosceles", Forms::new("perpendicular_bisector(O, O); circle(O, O); circle(O, OO)")),
    (Kind::Point, "right angle", Forms::new("perpendicular(O1, O1O); diameter(O, O)")),
    (Kind::Point, "right angle", Forms::new("perpendicular(O, L); diameter(O, O); rotate(O, O, 90)")),
    (Kind::Point, "flat angle", Forms::new("line(O, O); line(O, O); midpoint(O, O); reflect(O, O)")),
    (
        Kind::Point,
        "fixed angle or length",
        Forms::new("line_at(O1, O1O, G); angle_circle(O, O, G); circle(O, F)"),
    ),
    (
        Kind::Point,
        "equilateral, parallel or opposite",
        Forms::new(
            "rotate(O, O, 60); parallel(O, L); translate(O, O, O); reflect(O, center(K)); reflect(O, center(K))",
        ),
    ),
    (Kind::Point, "on a curve", Forms::new("C; K; tangent(O, K)")),
    (Kind::Point, "points coincide", Forms::new("O")),
    (Kind::Line, "on a curve", Forms::new("line(O1, O)")),
    (Kind::Line, "equilateral, parallel or opposite", Forms::new("parallel(O1, L)")),
    (Kind::Line, "right angle", Forms::new("perpendicular(O1, L)")),
    (Kind::Line, "touching", Forms::new("tangent(O1, K)")),
    (Kind::Circle, "on a curve", Forms::new("circle(O1, O); circumcircle(O, O, O); diameter(O, O)")),
    (
        Kind::Circle,
        "touching",
        Forms::new("circle(O1, dist(O1, L)); circle(O1, abs(dist(O1, center(K1)) - radius(K1)))"),
    ),
    (Kind::Number, "special number", Forms::new("X; X; -X; -X - X; X * X; 0; 1; dist(O, O)")),
    (Kind::Angle, "special number", Forms::new("180; 180; 0; G; -90; A")),
];

impl Plant {
    /// For one of the free objects, more often a late one.
    pub fn any(script: &Script, dice: &mut Dice) -> Option<Plant> {
        let free: Vec<usize> =
            (0..script.objects.len()).filter(|&place| script.objects[place].is_free()).collect();
        let place = *dice.choose(&free)?.max(dice.choose(&free)?);
        let object = &script.objects[place];
        let fitting: Vec<_> = POSITIONS.iter().filter(|(kind, ..)| *kind == object.kind).collect();
        let (_, name, forms) = dice.pick(&fitting);
        let anchor = if let Definition::At(point) = &object.definition { Some(point.clone()) } else { None };
        let position = Filler::new(&script.objects[..place], dice).with('O', anchor).any(forms, 0)?;
        Some(Plant { name, place, position })
    }
}

/// A value for each object whose step has one. A plant that does not take is left out.
pub fn draw(script: &Script, plants: &[Plant], draw: Draw, dice: &mut Dice) -> Figure {
    let mut figure = Figure { side: dice.below(2), is_generic: draw == Draw::Generic, ..Figure::default() };
    for (place, object) in script.objects.iter().enumerate() {
        let plant = plants.iter().find(|plant| plant.place == place);
        let planted = plant.and_then(|plant| at_position(object, &plant.position, &figure, draw, dice));
        figure.plants.extend(plant.filter(|_| planted.is_some()).map(|plant| plant.name));
        figure.is_generic &= planted.is_none() && object.such_that.is_none();
        let value = planted.or_else(|| next_value(script, object, &figure, draw, dice));
        figure.values.push(value);
    }
    figure
}

/// For the object that comes after those of the figure.
pub fn next_value(
    script: &Script,
    object: &Object,
    figure: &Figure,
    draw: Draw,
    dice: &mut Dice,
) -> Option<Value> {
    if let Some(such_that) = &object.such_that {
        return at_position(object, &such_that.solution, figure, draw, dice);
    }
    match &object.definition {
        Definition::Free => free_value(object.kind, None, draw, dice),
        Definition::At(point) => free_value(object.kind, figure.value(point).ok(), draw, dice),
        Definition::On(curve) => point_on(figure.value(curve).ok()?, draw, dice),
        Definition::Twin(call) => figure.twin(call),
        Definition::Is(call) => {
            let mut choices = figure.choices(call).ok()?;
            let known =
                common_by_construction(script, call).into_iter().find_map(|named| figure.values[named]);
            if let Some(place) = choices.iter().position(|own| known.is_some_and(|known| own.equals(known))) {
                choices.remove(place);
            }
            dice.choose(&choices).copied()
        }
    }
}

/// The named points that the text itself puts on both curves of an intersection with two values.
pub fn common_by_construction(script: &Script, call: &Expression) -> Vec<usize> {
    let points_of = |curve: &Expression| {
        let definition = match curve {
            Expression::Object(place) => {
                script.objects[*place].expressions().first().copied().unwrap_or(curve)
            }
            _ => curve,
        };
        match definition {
            Call("line" | "segment" | "ray" | "diameter" | "circumcircle", points) => points.clone(),
            Call("parallel" | "perpendicular" | "line_at", arguments) => arguments[..1].to_vec(),
            Call("circle", arguments) => arguments[1..].to_vec(),
            _ => Vec::new(),
        }
    };
    let Call("intersect", curves) = call else { return Vec::new() };
    let (first, second) = (points_of(&curves[0]), points_of(&curves[1]));
    let is_common = |&place: &usize| {
        let point = Expression::Object(place);
        script.objects[place].kind == Kind::Point && first.contains(&point) && second.contains(&point)
    };
    (0..script.objects.len()).filter(is_common).filter(|_| script.is_choice(call)).collect()
}

fn at_position(
    object: &Object,
    position: &Expression,
    figure: &Figure,
    draw: Draw,
    dice: &mut Dice,
) -> Option<Value> {
    let value = match (*dice.choose(&figure.choices(position).ok()?)?, object.kind, &object.definition) {
        (curve @ (Value::Line(_) | Value::Circle(_)), Kind::Point, Definition::On(own)) => {
            *dice.choose(&geometry::choices("intersect", &[figure.value(own).ok()?, curve])?)?
        }
        (curve @ (Value::Line(_) | Value::Circle(_)), Kind::Point, _) => point_on(curve, draw, dice)?,
        (value, ..) => value,
    };
    figure.admits(object, value).then_some(value)
}

fn number(draw: Draw, dice: &mut Dice) -> Real {
    Real::of(match draw {
        Draw::Grid => dice.below(5) as f64 - 2.0,
        Draw::Generic => (2.0 * dice.share() - 1.0) * dice.pick(&[0.5, 2.0, 2.0, 2.0, 6.0]),
    })
}

fn direction(draw: Draw, dice: &mut Dice) -> Complex {
    let vector = Complex(number(draw, dice), number(draw, dice));
    if vector.is_zero() { Complex::of([1.0, 0.0]) } else { vector }
}

pub fn free_value(kind: Kind, anchor: Option<Value>, draw: Draw, dice: &mut Dice) -> Option<Value> {
    let at = if let Some(Value::Point(at)) = anchor {
        at
    } else {
        Complex(number(draw, dice), number(draw, dice))
    };
    match (kind, draw) {
        (Kind::Point, _) => Some(Value::Point(at)),
        (Kind::Line, _) => geometry::line(at, direction(draw, dice)).map(Value::Line),
        (Kind::Circle, _) => geometry::circle(at, direction(draw, dice).length()),
        (Kind::Number, _) => Some(Value::Number(number(draw, dice))),
        (Kind::Angle, Draw::Grid) => Some(Value::Number(Real::of(180.0 - 30.0 * dice.below(12) as f64))),
        (Kind::Angle, Draw::Generic) => Some(Value::Number(Real::of(180.0 - 360.0 * dice.share()))),
    }
}

fn point_on(curve: Value, draw: Draw, dice: &mut Dice) -> Option<Value> {
    match curve {
        Value::Circle(k) => Some(Value::Point(k.center + direction(draw, dice).unit().scaled(k.radius))),
        Value::Line(line) => {
            let along = match (line.ends, draw) {
                (2, Draw::Generic) => Real::of(dice.share()),
                (2, Draw::Grid) => Real::of(dice.pick(&[0.0, 0.25, 0.5, 0.5, 0.5, 0.75, 1.0])),
                (_, Draw::Grid) if dice.one_in(4) => Real::of(0.5),
                (1, _) => number(draw, dice).abs(),
                _ => number(draw, dice),
            };
            Some(Value::Point(line.start + line.step.scaled(along)))
        }
        _ => None,
    }
}
