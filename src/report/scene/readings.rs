//! Each claim as two numbers that are equal where it holds, for the reader to watch while the figure moves.

use std::f64::consts::PI;

use crate::figure::drawing::{Drawing, Number, Operator, Pair, Site, Spot, Tape, modulo_180};
use crate::figure::{Place, Snapshot};
use crate::geometry::{Construction, Definition, Kind, ObjectId, words};

/// Longer words for a side would only repeat the statement.
const MAX_LETTERS: usize = 64;

pub struct Reading<T = f64> {
    /// What is measured, and its value. A side that is a plain number has no words.
    pub sides: [(String, T); 2],
    pub is_angle: bool,
}

impl<T> Reading<T> {
    fn in_brief(mut self) -> Self {
        let is_gap = self.sides[1].0.is_empty();
        let briefly = match (is_gap, self.is_angle) {
            (true, true) => ["the angle measured"; 2],
            (true, false) => ["the value measured"; 2],
            _ => ["the left side", "the right side"],
        };
        for ((text, _), brief) in self.sides.iter_mut().zip(briefly) {
            if text.chars().count() > MAX_LETTERS {
                brief.clone_into(text);
            }
        }
        self
    }

    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Reading<U> {
        Reading { sides: self.sides.map(|(text, value)| (text, change(value))), is_angle: self.is_angle }
    }
}

pub fn of<'t>(drawing: &'t Drawing) -> Vec<Reading<Number<'t>>> {
    let built = drawing
        .theorem
        .claims()
        .filter(|(_, claim)| drawing.unbuilt().is_none_or(|unbuilt| *claim < unbuilt));
    let read = |claim| reading(&drawing.theorem.construction, &drawing.tape, |id| drawing.site(id), claim);
    built.filter_map(|(_, claim)| Some(read(claim)?.in_brief())).collect()
}

/// The figure of one claim does not hold the objects that only another has.
pub fn is_in(snapshot: &Snapshot, construction: &Construction, claim: ObjectId) -> bool {
    construction[claim].definition.inputs().into_iter().all(|id| snapshot.place(id) != Place::None)
}

/// The reading of one claim in a figure that stands still.
pub fn reading_in(construction: &Construction, snapshot: &Snapshot, claim: ObjectId) -> Option<Reading> {
    if !is_in(snapshot, construction, claim) {
        return None;
    }
    let tape = Tape::default();
    let site = |id: ObjectId| {
        let site = match snapshot.place(id) {
            Place::Point(at) => Site::Point(at.into()),
            Place::Line { anchor, direction } => {
                Site::Line { anchor: anchor.into(), direction: Pair::from(direction).unit() }
            }
            Place::Circle { center, radius } => Site::Circle { center: center.into(), radius },
            Place::Value(value) => Site::Value(value),
            Place::None => Site::None,
        };
        site.map(|value| tape.constant(value))
    };
    Some(reading(construction, &tape, site, claim)?.in_brief().map(Number::value))
}

/// Of the comparisons that make up a claim, the first that fails in the figure, or else the first.
fn telling<'t>(readings: impl Iterator<Item = Reading<Number<'t>>>) -> Option<Reading<Number<'t>>> {
    readings.min_by_key(|reading| agree(reading.sides.each_ref().map(|(_, value)| value.value())))
}

fn agree([left, right]: [f64; 2]) -> bool {
    (left - right).abs() <= 1e-9 * (1.0 + left.abs())
}

fn reading<'t>(
    construction: &Construction,
    tape: &'t Tape,
    site: impl Fn(ObjectId) -> Site<Number<'t>>,
    claim: ObjectId,
) -> Option<Reading<Number<'t>>> {
    let Definition::Call(builtin, arguments) = &construction[claim].definition else { return None };
    // `{0}`, `{1}`, … stand for the arguments.
    let say = |wording: &str| {
        let places =
            arguments.iter().enumerate().filter(|(place, _)| wording.contains(&format!("{{{place}}}")));
        places.fold(wording.to_owned(), |text, (place, &id)| {
            let mention = words::mention(construction, id);
            let is_phrase = construction[id].kind == Kind::Point && construction[id].name.is_none();
            text.replace(&format!("{{{place}}}"), &if is_phrase { format!("[{mention}]") } else { mention })
        })
    };
    let constant = |value: f64| (String::new(), tape.constant(value));
    let lengths = |sides| Some(Reading { sides, is_angle: false });
    let angles = |sides| Some(Reading { sides, is_angle: true });
    let turn = |from: Spot<'t>, to: Spot<'t>| modulo_180(from.angle_to(to) * (180.0 / PI));
    let sites: Vec<_> = arguments.iter().map(|&id| site(id)).collect();
    let points: Vec<Spot> =
        sites.iter().filter_map(|site| if let Site::Point(at) = *site { Some(at) } else { None }).collect();
    let distance = |a: usize, b: usize| (points[a] - points[b]).length();
    let side = |a: usize, b: usize| (say(&format!("{{{a}}}{{{b}}}")), distance(a, b));
    match (builtin.name, &sites[..]) {
        (_, &[Site::Value(left), Site::Value(right)]) => {
            let is = |kind: Kind| arguments.iter().any(|&id| construction[id].kind == kind);
            let side = |place: usize, value: Number<'t>| {
                let is_plain = matches!(construction[arguments[place]].definition, Definition::Constant(_));
                let text =
                    if is_plain { String::new() } else { words::mention(construction, arguments[place]) };
                (text, if is(Kind::DirectedAngle) { modulo_180(value) } else { value })
            };
            Some(Reading {
                sides: [side(0, left), side(1, right)],
                is_angle: is(Kind::Angle) || is(Kind::DirectedAngle),
            })
        }
        ("=", _) => lengths([(say("the distance from {0} to {1}"), distance(0, 1)), constant(0.0)]),
        ("collinear", _) => telling((2..points.len()).filter_map(|other| {
            let text = say(&format!("∡({{0}}{{1}}, {{0}}{{{other}}})"));
            angles([(text, turn(points[1] - points[0], points[other] - points[0])), constant(0.0)])
        })),
        ("concyclic", _) => {
            let seen_from = |place: usize| {
                (
                    say(&format!("∡{{0}}{{{place}}}{{1}}")),
                    turn(points[0] - points[place], points[1] - points[place]),
                )
            };
            telling((3..points.len()).filter_map(|other| angles([seen_from(2), seen_from(other)])))
        }
        ("midpoint", _) => lengths([(say("{1}{0}"), distance(1, 0)), (say("{0}{2}"), distance(0, 2))]),
        ("congruent", _) => telling(
            [[1, 2], [0, 2], [0, 1]]
                .into_iter()
                .filter_map(|[a, b]| lengths([side(a, b), side(a + 3, b + 3)])),
        ),
        ("similar", _) => {
            let ratio = |a: usize, b: usize| {
                let [(above, over), (below, under)] = [side(a, b), side(a + 3, b + 3)];
                (format!("{above} / {below}"), over / under)
            };
            telling([0, 1].into_iter().filter_map(|corner| lengths([ratio(0, 1), ratio(corner, 2)])))
        }
        (name @ ("parallel" | "perpendicular"), &[Site::Line { direction: first, .. }, ..]) => {
            telling((1..sites.len()).filter_map(|other| {
                let Site::Line { direction, .. } = sites[other] else { return None };
                angles([
                    (say(&format!("∡({{0}}, {{{other}}})")), turn(first, direction)),
                    constant(if name == "perpendicular" { 90.0 } else { 0.0 }),
                ])
            }))
        }
        (
            _,
            &[
                Site::Line { anchor: a, direction: u },
                Site::Line { anchor: b, direction: v },
                Site::Line { anchor, direction },
                ..,
            ],
        ) => {
            let common = a + u * ((b - a).cross(v) / u.cross(v));
            let text = say("the distance from the intersection of {0} and {1} to {2}");
            lengths([(text, direction.cross(common - anchor).abs()), constant(0.0)])
        }
        (_, &[Site::Point(at), Site::Line { anchor, direction }]) => lengths([
            (say("the distance from {0} to {1}"), direction.cross(at - anchor).abs()),
            constant(0.0),
        ]),
        (_, &[Site::Point(at), Site::Circle { center, radius }]) => lengths([
            (say("the distance from {0} to the centre"), (at - center).length()),
            (say("the radius"), radius),
        ]),
        (
            _,
            &[Site::Line { anchor, direction }, Site::Circle { center, radius }]
            | &[Site::Circle { center, radius }, Site::Line { anchor, direction }],
        ) => {
            let apart = direction.cross(center - anchor).abs();
            lengths([(say("the distance from the centre to the line"), apart), (say("the radius"), radius)])
        }
        (_, &[Site::Circle { center, radius }, Site::Circle { center: other, radius: other_radius }]) => {
            let apart = (center - other).length();
            // The centres are farther apart than the larger radius exactly when the contact is from outside.
            let larger = radius.with(Operator::Max, other_radius);
            let wanted = (radius + other_radius * (apart - larger).sign()).abs();
            lengths([
                (say("the distance of the centres"), apart),
                (say("the sum or difference of the radii"), wanted),
            ])
        }
        _ => None,
    }
}

impl Reading {
    pub fn agrees(&self) -> bool {
        agree([self.sides[0].1, self.sides[1].1])
    }
}
