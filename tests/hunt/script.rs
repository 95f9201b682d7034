//! A theorem as the hunt makes it: written as `.geo`, and evaluated on numbers.

use crate::geometry::{self, Angle, Circle, Line, Undefined, Value};
use crate::real::{Complex, Real};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Point,
    Line,
    Circle,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    /// By its place in the script.
    Object(usize),
    Fraction(i64, i64),
    Degrees(i64),
    Call(&'static str, Vec<Expression>),
}

#[derive(Clone, Debug)]
pub enum Definition {
    Free,
    /// The last corner of a declared triangle.
    Apex,
    On(Expression),
    /// A line through a point, or a circle about it.
    At(Expression),
    Is(Expression),
}

#[derive(Clone, Debug)]
pub struct Object {
    pub kind: Kind,
    pub definition: Definition,
    /// Written with `such that` where that can be done.
    pub by_conditions: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Script {
    pub objects: Vec<Object>,
    pub assumptions: Vec<Expression>,
    pub claim: Option<Expression>,
    /// If the assumptions are equations, which no drawn figure meets: figures on the grid that do.
    pub solutions: Vec<Figure>,
}

/// SplitMix64.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }
}

/// How the free choices of a figure are made.
#[derive(Clone, Copy)]
pub enum Draw<'a> {
    Generic,
    /// Small integers, where degenerate figures are common.
    Grid,
    /// Each point as near as it can be to the given place.
    Near(&'a [Option<[f64; 2]>]),
}

pub type Figure = Vec<Result<Value, Undefined>>;

impl Expression {
    pub fn objects(&self) -> Vec<usize> {
        match self {
            Expression::Object(place) => vec![*place],
            Expression::Call(_, arguments) => arguments.iter().flat_map(Expression::objects).collect(),
            _ => Vec::new(),
        }
    }

    pub fn value(&self, figure: &Figure) -> Result<Value, Undefined> {
        match self {
            Expression::Object(place) => figure[*place].clone(),
            Expression::Fraction(above, below) => {
                Ok(Value::Number(Real::of(*above as f64) / Real::of(*below as f64)))
            }
            Expression::Degrees(degrees) => Ok(Value::Angle(Angle::constant(*degrees))),
            Expression::Call(name, arguments) => geometry::call(name, &values(arguments, figure)?),
        }
    }

    pub fn truth(&self, figure: &Figure) -> Result<bool, Undefined> {
        self.value(figure).map(|value| matches!(value, Value::Truth(true)))
    }

    fn written(&self, names: &[String]) -> String {
        let (name, parts) = match self {
            Expression::Object(place) => return names[*place].clone(),
            Expression::Fraction(whole, 1) | Expression::Degrees(whole) => return format!("({whole})"),
            Expression::Fraction(above, below) => return format!("({above}/{below})"),
            Expression::Call(name, arguments) => {
                (*name, arguments.iter().map(|own| own.written(names)).collect::<Vec<_>>())
            }
        };
        match name {
            "=" | "<" => parts.join(name),
            "+" | "-" | "*" | "/" | "^" => format!("({})", parts.join(name)),
            "not" => format!("not {}", parts[0]),
            _ => format!("{name}({})", parts.join(", ")),
        }
    }
}

/// Claims that say of a point what its definition does.
fn conditions(place: usize, definition: &Definition) -> Option<Vec<Expression>> {
    let p = &Expression::Object(place);
    let call = |name, parts: &[&Expression]| Expression::Call(name, parts.iter().copied().cloned().collect());
    let pairs = |claim, part, [a, b, c, d]: [&Expression; 4]| {
        call(claim, &[&call(part, &[a, b]), &call(part, &[c, d])])
    };
    let angles = |first: [&Expression; 3], second: [&Expression; 3]| {
        call("=", &[&call("angle", &first), &call("angle", &second)])
    };
    let (name, parts) = match definition {
        Definition::On(Expression::Call(name, parts)) | Definition::Is(Expression::Call(name, parts)) => {
            (*name, &parts[..])
        }
        _ => ("", &[][..]),
    };
    Some(match (definition, name, parts) {
        (Definition::On(_), "circumcircle", [a, b, c]) => vec![call("concyclic", &[a, b, c, p])],
        (Definition::On(_), "diameter", [a, b]) => vec![pairs("perpendicular", "line", [p, a, p, b])],
        (Definition::On(_), "circle", [o, a]) => vec![pairs("=", "dist", [o, p, o, a])],
        (Definition::On(_), "segment", [a, b]) => {
            vec![call("=", &[&pairs("+", "dist", [a, p, p, b]), &call("dist", &[a, b])])]
        }
        (Definition::On(curve), ..) => vec![call("on", &[p, curve])],
        (_, "intersect", curves) => curves.iter().map(|curve| call("on", &[p, curve])).collect(),
        (_, "midpoint", [a, b]) => vec![call("collinear", &[a, p, b]), pairs("=", "dist", [p, a, p, b])],
        (_, "foot", [a, l]) => {
            vec![call("on", &[p, l]), call("=", &[&call("dist", &[a, p]), &call("dist", &[a, l])])]
        }
        (_, "translate", [q, a, b]) => {
            vec![pairs("parallel", "line", [q, p, a, b]), pairs("parallel", "line", [b, p, a, q])]
        }
        (_, "circumcenter", [a, b, c]) => {
            vec![pairs("=", "dist", [p, a, p, b]), pairs("=", "dist", [p, a, p, c])]
        }
        (_, "orthocenter", [a, b, c]) => {
            vec![pairs("perpendicular", "line", [a, p, b, c]), pairs("perpendicular", "line", [b, p, a, c])]
        }
        (_, "incenter", [a, b, c]) => {
            vec![call("inside", &[p, a, b, c]), angles([b, a, p], [p, a, c]), angles([a, b, p], [p, b, c])]
        }
        _ => return None,
    })
}

fn values(expressions: &[Expression], figure: &Figure) -> Result<Vec<Value>, Undefined> {
    expressions.iter().map(|own| own.value(figure)).collect()
}

impl Object {
    pub fn inputs(&self) -> Vec<usize> {
        match &self.definition {
            Definition::Free => Vec::new(),
            Definition::Apex => vec![0, 1],
            Definition::On(own) | Definition::At(own) | Definition::Is(own) => own.objects(),
        }
    }
}

impl Script {
    pub fn names(&self, stem: &str) -> Vec<String> {
        let letter = |kind| ["P", "l", "k"][kind as usize];
        self.objects
            .iter()
            .enumerate()
            .map(|(place, own)| format!("{}{stem}{place}", letter(own.kind)))
            .collect()
    }

    pub fn has_triangle(&self) -> bool {
        self.objects.iter().any(|own| matches!(own.definition, Definition::Apex))
    }

    /// With the objects in the given order, in which a triangle comes first.
    pub fn source(&self, names: &[String], order: &[usize]) -> String {
        let mut lines = Vec::new();
        for &place in order.iter().filter(|&&place| place > 1 || !self.has_triangle()) {
            let (Object { kind, definition, by_conditions }, name) = (&self.objects[place], &names[place]);
            let start = format!("{} {name}", ["point", "line", "circle"][*kind as usize]);
            let conditions = conditions(place, definition).filter(|_| *by_conditions);
            if let Some(claims) = conditions {
                let claims: Vec<_> = claims.iter().map(|claim| claim.written(names)).collect();
                lines.push(format!("{start} such that {}", claims.join(", ")));
                continue;
            }
            lines.push(match definition {
                Definition::Free => start.clone(),
                Definition::Apex => format!("triangle {}", names[..3].join(", ")),
                Definition::On(curve) => format!("{start} on {}", curve.written(names)),
                Definition::At(point) => format!(
                    "{start} {} {}",
                    if *kind == Kind::Line { "through" } else { "center" },
                    point.written(names)
                ),
                Definition::Is(value) => format!("{start} = {}", value.written(names)),
            });
        }
        lines.extend(self.assumptions.iter().map(|own| format!("assume {}", own.written(names))));
        lines.extend(self.claim.iter().map(|own| format!("prove {}", own.written(names))));
        lines.join("\n") + "\n"
    }

    /// A figure that may have degenerate objects, unless an object does not exist or an assumption is false.
    pub fn figure(&self, draw: Draw, dice: &mut Dice) -> Option<Figure> {
        let mut figure = Figure::new();
        for object in &self.objects {
            figure.push(
                Some(object.place(&figure, draw, dice))
                    .filter(|value| !matches!(value, Err(Undefined::NoFigure)))?,
            );
        }
        self.assumptions.iter().all(|own| own.truth(&figure) == Ok(true)).then_some(figure)
    }
}

impl Object {
    pub fn place(&self, figure: &Figure, draw: Draw, dice: &mut Dice) -> Result<Value, Undefined> {
        let target = if let Draw::Near(places) = draw { places[figure.len()].map(Complex::of) } else { None };
        let mut number = || match draw {
            Draw::Grid => dice.below(5) as f64 - 2.0,
            _ => {
                (dice.below(1 << 40) as f64 / (1u64 << 39) as f64 - 1.0)
                    * dice.pick(&[0.5, 2.0, 2.0, 2.0, 6.0])
            }
        };
        let (vector, size) = (Complex::of([number(), number()]), Real::of(number()));
        let turn = if vector.is_zero() { Complex::of([1.0, 0.0]) } else { vector.unit() };
        let anywhere = target.clone().unwrap_or(vector);
        let at = |point: Complex| match self.kind {
            Kind::Point => Ok(Value::Point(point)),
            Kind::Line => Ok(Value::Line(Line { start: point, step: turn.clone(), ends: 0 })),
            Kind::Circle if size.is_zero() => Err(Undefined::NoFigure),
            Kind::Circle => Ok(Value::Circle(Circle { center: point, radius: size.abs() })),
        };
        match &self.definition {
            Definition::Free => at(anywhere),
            Definition::Apex => {
                let corners = [figure[0].clone()?, figure[1].clone()?, Value::Point(anywhere.clone())];
                if matches!(geometry::call("collinear", &corners)?, Value::Truth(true)) {
                    Err(Undefined::NoFigure)
                } else {
                    at(anywhere)
                }
            }
            Definition::On(base) | Definition::At(base) => {
                match (base.value(figure)?, target) {
                    (Value::Point(point), _) => at(point),
                    (Value::Line(line), Some(target)) => {
                        geometry::call("foot", &[Value::Point(target), Value::Line(line)])
                    }
                    (Value::Line(Line { start, step, ends }), None) => {
                        let along = [
                            size.clone(),
                            size.abs(),
                            Real::of((size.abs().rounded() / 2.0).min(2.0 / size.abs().rounded())),
                        ];
                        at(start + step.scaled(&along[ends]))
                    }
                    (Value::Circle(Circle { center, radius }), target) => at(&center
                        + target.map_or(turn.clone(), |target| (target - &center).unit()).scaled(&radius)),
                    _ => unreachable!("only points and curves carry objects"),
                }
            }
            Definition::Is(Expression::Call(name, arguments)) => {
                let mut choices = geometry::choices(name, &values(arguments, figure)?)?;
                let same = |a: &Value, b: &Value| matches!((a, b), (Value::Point(a), Value::Point(b)) if a.equals(b));
                let is_named = |value: &Value| figure.iter().flatten().any(|earlier| same(value, earlier));
                let is_conditioned = self.by_conditions && conditions(0, &self.definition).is_some();
                let is_flat = || {
                    *name == "translate"
                        && Expression::Call("collinear", arguments.clone()).truth(figure) == Ok(true)
                };
                let lies_on =
                    || *name == "foot" && Expression::Call("on", arguments.clone()).truth(figure) == Ok(true);
                // Conditions that put a point onto another describe a degenerate component.
                if is_conditioned
                    && (choices.iter().all(is_named)
                        || is_flat()
                        || lies_on()
                        || arguments[0] == arguments[1])
                {
                    return Err(Undefined::NoFigure);
                }
                if choices.len() == 2 && !same(&choices[0], &choices[1]) {
                    // Where both solutions have names, the reading is wugeo's to choose, and it says which.
                    if !choices.iter().all(is_named) {
                        choices.retain(|choice| !is_named(choice));
                    } else if !matches!(draw, Draw::Near(_)) {
                        return Err(Undefined::NoFigure);
                    }
                }
                let gap = |value: &Value| match (value, &target) {
                    (Value::Point(point), Some(target)) => (point - target).length().rounded(),
                    _ => 0.0,
                };
                let first = dice.below(choices.len());
                choices.rotate_left(first);
                choices.into_iter().min_by(|a, b| gap(a).total_cmp(&gap(b))).ok_or(Undefined::NoFigure)
            }
            Definition::Is(other) => other.value(figure),
        }
    }
}
