//! Each claim as two numbers that are equal where it holds, for the reader to watch while the figure moves.

use std::f64::consts::PI;

use crate::figure::drawing::{Drawing, Number, Operator, Site, Spot, Tape, modulo_180};
use crate::figure::{Place, Snapshot};
use crate::geometry::builtins::logic::{AND, OR};
use crate::geometry::builtins::{Depiction, Lengths};
use crate::geometry::{Construction, Contact, Definition, Kind, ObjectId, words};

/// Longer words for a side would only repeat the statement.
const MAX_LETTERS: usize = 64;

pub struct Reading<T = f64> {
    /// What is measured, and its value. A side that is a plain number has no words.
    pub sides: [(String, T); 2],
    pub is_angle: bool,
    /// Whether it is an angle between lines, modulo 180°.
    pub is_directed: bool,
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
        Reading {
            sides: self.sides.map(|(text, value)| (text, change(value))),
            is_angle: self.is_angle,
            is_directed: self.is_directed,
        }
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
    let mut objects = construction
        .parts(claim, &[&AND, &OR])
        .into_iter()
        .flat_map(|part| construction[part].definition.inputs());
    objects.all(|id| snapshot.place(id) != Place::None)
}

/// The reading of one claim in a figure that stands still.
pub fn reading_in(construction: &Construction, snapshot: &Snapshot, claim: ObjectId) -> Option<Reading> {
    if !is_in(snapshot, construction, claim) {
        return None;
    }
    let tape = Tape::default();
    let site = |id: ObjectId| Site::from(snapshot.place(id)).map(|value| tape.constant(value));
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
    let say = |wording: &str| words::phrase(construction, wording, arguments);
    let constant = |value: f64| (String::new(), tape.constant(value));
    let lengths = |sides| Some(Reading { sides, is_angle: false, is_directed: false });
    let angles = |sides| Some(Reading { sides, is_angle: true, is_directed: true });
    let turn = |from: Spot<'t>, to: Spot<'t>| modulo_180(from.angle_to(to) * (180.0 / PI));
    let sites: Vec<_> = arguments.iter().map(|&id| site(id)).collect();
    let points: Vec<Spot> =
        sites.iter().filter_map(|site| if let Site::Point(at) = *site { Some(at) } else { None }).collect();
    let distance = |a: usize, b: usize| (points[a] - points[b]).length();
    let side = |[a, b]: [usize; 2]| (say(&format!("{{distance {a} {b}}}")), distance(a, b));
    let equal = |pairs: &'static [Lengths]| pairs.iter().filter_map(|pair| lengths(pair.map(side)));
    let none = |wording: &str, gap: Number<'t>| lengths([(say(wording), gap), constant(0.0)]);
    match (builtin.depiction, &sites[..]) {
        (Depiction::Same, &[Site::Value(left), Site::Value(right)]) => {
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
                is_directed: is(Kind::DirectedAngle),
            })
        }
        (Depiction::Same, [Site::Point(_), _]) => none("the distance from {0} to {1}", distance(0, 1)),
        (
            Depiction::Same,
            &[Site::Line { anchor, direction }, Site::Line { anchor: other, direction: its }],
        ) => {
            let slant = angles([(say("∡({0}, {1})"), turn(direction, its)), constant(0.0)]);
            let gap = none("the distance between {0} and {1}", direction.cross(other - anchor).abs());
            telling(slant.into_iter().chain(gap))
        }
        (
            Depiction::Same,
            &[Site::Circle { center, radius }, Site::Circle { center: other, radius: its }],
        ) => {
            let radii = lengths([(say("the radius of {0}"), radius), (say("the radius of {1}"), its)]);
            telling(radii.into_iter().chain(none("the distance of the centres", (center - other).length())))
        }
        (Depiction::Collinear, _) => telling((2..points.len()).filter_map(|other| {
            let text = say(&format!("∡({{line 0 1}}, {{line 0 {other}}})"));
            angles([(text, turn(points[1] - points[0], points[other] - points[0])), constant(0.0)])
        })),
        (Depiction::Concyclic, _) => {
            let seen_from = |place: usize| {
                (
                    say(&format!("{{dangle 0 {place} 1}}")),
                    turn(points[0] - points[place], points[1] - points[place]),
                )
            };
            telling((3..points.len()).filter_map(|other| angles([seen_from(2), seen_from(other)])))
        }
        (Depiction::EqualLengths(pairs), _) => telling(equal(pairs)),
        (Depiction::Parallelogram(pairs), _) => {
            let gap = (points[0] + points[2] - points[1] - points[3]).length() * 0.5;
            let gap = none("the distance between the midpoints of the diagonals", gap);
            telling(equal(pairs).chain(equal(&[[[0, 1], [2, 3]]])).chain(gap))
        }
        (Depiction::Similar, _) => {
            let ratio = |a: usize, b: usize| {
                let [(above, over), (below, under)] = [[a, b], [a + 3, b + 3]].map(side);
                (format!("{above} / {below}"), over / under)
            };
            telling([0, 1].into_iter().filter_map(|corner| lengths([ratio(0, 1), ratio(corner, 2)])))
        }
        (Depiction::Inclined(degrees), &[Site::Line { direction: first, .. }, ..]) => {
            telling((1..sites.len()).filter_map(|other| {
                let Site::Line { direction, .. } = sites[other] else { return None };
                angles([
                    (say(&format!("∡({{0}}, {{{other}}})")), turn(first, direction)),
                    constant(degrees.into()),
                ])
            }))
        }
        (
            Depiction::Concurrent,
            &[
                Site::Line { anchor: a, direction: u },
                Site::Line { anchor: b, direction: v },
                Site::Line { anchor, direction },
                ..,
            ],
        ) => {
            let common = a + u * ((b - a).cross(v) / u.cross(v));
            none(
                "the distance from the intersection of {0} and {1} to {2}",
                direction.cross(common - anchor).abs(),
            )
        }
        (Depiction::On, &[Site::Point(at), Site::Line { anchor, direction }]) => {
            none("the distance from {0} to {1}", direction.cross(at - anchor).abs())
        }
        (Depiction::On, &[Site::Point(at), Site::Circle { center, radius }]) => lengths([
            (say("the distance from {0} to the centre"), (at - center).length()),
            (say("the radius"), radius),
        ]),
        (
            Depiction::Touching(_),
            &[Site::Line { anchor, direction }, Site::Circle { center, radius }]
            | &[Site::Circle { center, radius }, Site::Line { anchor, direction }],
        ) => {
            let apart = direction.cross(center - anchor).abs();
            lengths([(say("the distance from the centre to the line"), apart), (say("the radius"), radius)])
        }
        (
            Depiction::Touching(contact),
            &[Site::Circle { center, radius }, Site::Circle { center: other, radius: its }],
        ) => {
            let apart = (center - other).length();
            let (text, wanted) = match contact {
                Some(Contact::External) => ("the sum of the radii", radius + its),
                Some(Contact::Internal) => ("the difference of the radii", radius - its),
                // The centres are farther apart than the larger radius exactly when the contact is from outside.
                None => (
                    "the sum or difference of the radii",
                    radius + its * (apart - radius.with(Operator::Max, its)).sign(),
                ),
            };
            lengths([(say("the distance of the centres"), apart), (say(text), wanted.abs())])
        }
        (Depiction::On, &[Site::Point(at), Site::Conic(conic)]) => {
            none("the distance from {0} to its polar", conic.distance_to_polar(at))
        }
        (
            Depiction::Touching(_),
            &[Site::Line { anchor, direction }, Site::Conic(conic)]
            | &[Site::Conic(conic), Site::Line { anchor, direction }],
        ) => none("the square of the chord on the line", conic.chord(anchor, direction).1 * 4.0),
        (Depiction::Eccentricity(wanted), &[Site::Conic(conic)]) => {
            let eccentricity = (-conic.branch().roundness + 1.0).with(Operator::Root, tape.constant(0.0));
            lengths([(say("the eccentricity of {0}"), eccentricity), constant(wanted.into())])
        }
        (Depiction::Coaxial, &[Site::Circle { center, radius }, ..]) => {
            let axis = |place: usize| {
                let Site::Circle { center: other, radius: its } = sites[place] else { return None };
                let (normal, square) = (other - center, (other - center).dot(other - center));
                Some((normal * ((square + radius * radius - its * its) / (square * 2.0)), normal))
            };
            let (foot, normal) = axis(1)?;
            telling((2..sites.len()).filter_map(axis).flat_map(|(other, its)| {
                let slant =
                    angles([(say("the angle between the radical axes"), turn(normal, its)), constant(0.0)]);
                slant
                    .into_iter()
                    .chain(none("the distance between the radical axes", (other - foot).length()))
            }))
        }
        _ => None,
    }
}

impl Reading {
    pub fn agrees(&self) -> bool {
        agree([self.sides[0].1, self.sides[1].1])
    }
}
