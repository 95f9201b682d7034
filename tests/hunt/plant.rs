//! Draws figures of a construction, and plants special positions in them. Hypotheses play no part here.

use crate::curves;
use crate::dice::Dice;
use crate::expression::Expression::{self, Call};
use crate::figure::{Figure, known_common_points};
use crate::forms::{Filler, Forms};
use crate::geometry::{self, Value};
use crate::real::{Complex, Real};
use crate::script::{Definition, Kind, Object, Script};

/// How often an object is drawn until it meets the claim of its guide, or lies on its arc.
const GUIDED_DRAWS: usize = 6;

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

/// `O1` is the point that a line or circle is declared through, or a circle about.
static POSITIONS: [(Kind, &str, Forms); 21] = [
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
    (
        Kind::Point,
        "a special conic or shape",
        Forms::new(
            "E; center(E); circumcircle(O, O, O); translate(O, O, O); rotate(O, O, -60); rotate(O, O, -90)",
        ),
    ),
    (Kind::Line, "touching", Forms::new("tangent(O1, E); external_tangents(K, K); internal_tangents(K, K)")),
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
    (
        Kind::Circle,
        "touching",
        Forms::new("circle(O1, dist(O1, center(K1)) + radius(K1)); circle(dilate(O1, O, F), O1)"),
    ),
    (
        Kind::Circle,
        "equal circles",
        Forms::new("circle(O1, radius(K)); K; circle(center(K), O1); reflect(K, L)"),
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
        let anchor = match &object.definition {
            Definition::Through(points) => Some(points[0].clone()),
            Definition::About(point) => Some(point.clone()),
            _ => None,
        };
        let position = Filler::new(&script.objects[..place], dice).with('O', anchor).any(forms, 0)?;
        Some(Plant { name, place, position })
    }
}

/// A value for each object whose step has one. A plant that does not take is left out.
pub fn draw(script: &Script, plants: &[Plant], draw: Draw, dice: &mut Dice) -> Figure {
    let mut figure = Figure { side: dice.below(2), is_generic: draw == Draw::Generic, ..Figure::default() };
    for (place, object) in script.objects.iter().enumerate() {
        let plant = plants.iter().find(|plant| plant.place == place);
        let planted = plant.and_then(|plant| guided(object, Some(&plant.position), &figure, draw, dice));
        figure.plants.extend(plant.filter(|_| planted.is_some()).map(|plant| plant.name));
        figure.is_generic &= planted.is_none() && (object.guide.is_none() || script.is_corner(place));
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
    match &object.definition {
        Definition::Free | Definition::On(_) => guided(object, None, figure, draw, dice),
        Definition::About(point) => free_value(object.kind, figure.value(point).ok(), draw, dice),
        Definition::Through(points) if object.kind == Kind::Line => {
            free_value(object.kind, figure.value(&points[0]).ok(), draw, dice)
        }
        Definition::Through(points) => {
            let center = match points[..] {
                [_] => free_value(Kind::Point, None, draw, dice),
                _ => {
                    point_on(figure.value(&Call("perpendicular_bisector", points.clone())).ok()?, draw, dice)
                }
            };
            geometry::call("circle", &[center?, figure.value(&points[0]).ok()?])
        }
        Definition::Twin(call) => figure.twin(call),
        Definition::Is(call) => {
            let mut choices = figure.choices(call).ok()?;
            let known =
                common_by_construction(script, call).into_iter().find_map(|named| figure.values[named]);
            if let Some(place) = choices.iter().position(|own| known.is_some_and(|known| own.equals(known))) {
                choices.remove(place);
            }
            dice.choose(&choices).copied().filter(|&value| object.kind.fits(value))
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
            Call("line" | "segment" | "ray" | "diameter" | "circumcircle" | "conic", points) => {
                points.clone()
            }
            Call("arc", points) => points[1..2].to_vec(),
            Call("ellipse" | "hyperbola", points) => points[2..].to_vec(),
            Call("parallel" | "perpendicular" | "line_at", arguments) => arguments[..1].to_vec(),
            Call("circle", arguments) => arguments[1..].to_vec(),
            _ => Vec::new(),
        }
    };
    let Call("intersect", curves) = call else { return Vec::new() };
    // The oracle itself passes over those of a circle and a conic.
    if !known_common_points(call).is_empty() {
        return Vec::new();
    }
    let (first, second) = (points_of(&curves[0]), points_of(&curves[1]));
    let is_common = |&place: &usize| {
        let point = Expression::Object(place);
        script.objects[place].kind == Kind::Point && first.contains(&point) && second.contains(&point)
    };
    (0..script.objects.len()).filter(is_common).filter(|_| script.is_choice(call)).collect()
}

/// A value for a free object that fits its declaration and its guide, at the position if there is one.
fn guided(
    object: &Object,
    position: Option<&Expression>,
    figure: &Figure,
    draw: Draw,
    dice: &mut Dice,
) -> Option<Value> {
    let carrier = if let Definition::On(curve) = &object.definition { Some(curve) } else { None };
    let loci = position.into_iter().chain(carrier).chain(object.guide.iter().flat_map(|own| &own.loci));
    let loci: Vec<Vec<Value>> = loci.map(|locus| figure.choices(locus).ok()).collect::<Option<_>>()?;
    let is_right = |&value: &Value| {
        let longer = || Figure { values: [&figure.values[..], &[Some(value)]].concat(), ..figure.clone() };
        figure.admits(object, value) && object.guide.iter().all(|guide| longer().meets(&guide.claim))
    };
    let mut drawn = || {
        let loci: Vec<Value> = loci.iter().map(|choices| dice.pick(choices)).collect();
        match (loci.iter().find(|&&own| object.kind.fits(own)), &loci[..]) {
            (Some(&value), _) => Some(value),
            (None, []) => free_value(object.kind, None, draw, dice),
            (None, &[curve]) => point_on(curve, draw, dice),
            (None, curves) => dice.choose(&geometry::choices("intersect", &curves[..2])?).copied(),
        }
    };
    (0..GUIDED_DRAWS).filter_map(|_| drawn()).find(is_right)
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
        (Kind::Line, _) => curves::line(at, direction(draw, dice)).map(Value::Line),
        (Kind::Circle, _) => geometry::circle(at, direction(draw, dice).length()),
        (Kind::Conic, _) => None,
        (Kind::Number, _) => Some(Value::Number(number(draw, dice))),
        (Kind::Angle, Draw::Grid) => Some(Value::Number(Real::of(180.0 - 30.0 * dice.below(12) as f64))),
        (Kind::Angle, Draw::Generic) => Some(Value::Number(Real::of(180.0 - 360.0 * dice.share()))),
    }
}

fn point_on(curve: Value, draw: Draw, dice: &mut Dice) -> Option<Value> {
    match curve {
        Value::Circle(k) => {
            std::iter::repeat_with(|| k.center + direction(draw, dice).unit().scaled(k.radius))
                .take(GUIDED_DRAWS)
                .map(Value::Point)
                .find(|point| point.lies_on(curve))
        }
        Value::Conic(conic) => conic.point_towards(direction(draw, dice)).map(Value::Point),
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
