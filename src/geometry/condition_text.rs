//! Conditions in their plainest terms, in English, and in the language.

use super::{Condition, Construction, Kind, ObjectId, source, words};

const THROUGH_CENTRE: &str = "{0} passes through the centre of {1}";
const CLEAR_OF_CENTRE: &str = "{0} does not pass through the centre of {1}";

impl Condition {
    /// The same in the plainest terms: a length that is not zero has distinct ends, and so on.
    pub fn simplified(&self, construction: &Construction) -> Condition {
        let ends = |id: ObjectId, builtins: &[&str]| match construction.as_call(id) {
            Some((name, &[a, b])) if builtins.contains(&name) && construction[b].kind == Kind::Point => {
                Some([a, b])
            }
            _ => None,
        };
        let simpler = match *self {
            Condition::NonZero(number) => match construction.as_call(number) {
                Some(("^", &[base, _])) if construction[number].name.is_none() => {
                    Some(Condition::NonZero(base).simplified(construction))
                }
                Some(("area" | "signed_area", corners @ [_, _, _])) => {
                    Some(Condition::not_collinear(corners))
                }
                _ => ends(number, &["dist"]).map(|[a, b]| Condition::distinct(a, b)),
            },
            Condition::Positive(number) => ends(number, &["dist"]).map(|[a, b]| Condition::distinct(a, b)),
            // Two lines through one point are parallel only if they are one.
            Condition::NotParallel(ref lines) if lines.len() == 2 => {
                let [first, second] = [0, 1].map(|place| ends(lines[place], &["line", "segment", "ray"]));
                first.zip(second).and_then(|(first, second)| {
                    let mut points = [first, second].concat();
                    points.sort_unstable();
                    points.dedup();
                    (points.len() == 3).then_some(Condition::NotCollinear(points))
                })
            }
            _ => None,
        };
        simpler.unwrap_or_else(|| self.clone())
    }

    /// The objects, and the wordings of the condition and of the position that it stays clear of.
    fn wordings(&self) -> (Vec<ObjectId>, [&'static str; 2]) {
        use Condition::*;
        let objects = match *self {
            Distinct(pair) | Meet(pair) | NotTouching(pair) => pair.to_vec(),
            NotCollinear(ref objects) | NotParallel(ref objects) | NotConcentric(ref objects) => {
                objects.clone()
            }
            Parallel(points) => points.to_vec(),
            NotCentre { point, circle } | NotInside { point, circle } | NotOn { point, circle } => {
                vec![point, circle]
            }
            ThroughCentre { curve, circle } | ClearOfCentre { curve, circle } => vec![curve, circle],
            Within { point, part } | NotAnEnd { point, part } => vec![point, part],
            NonZero(own) | NotOne(own) | Positive(own) | NonNegative(own) | NotFlat(own) | NotRight(own) => {
                vec![own]
            }
        };
        let wordings = match self {
            Distinct(_) => ["{0} and {1} are distinct", "{0} and {1} coincide"],
            NotCollinear(points) if points.len() == 3 => ["{*} are not collinear", "{*} are collinear"],
            NotCollinear(_) => ["{*} are not all on one line", "{*} are collinear"],
            NotParallel(lines) if lines.len() == 2 => {
                ["{0} is not parallel to {1}", "{0} is parallel to {1}"]
            }
            NotParallel(_) => ["{*} are not all parallel", "{*} are parallel"],
            Parallel(_) => [
                "{segment 0 1} is parallel to {segment 2 3}",
                "{segment 0 1} is not parallel to {segment 2 3}",
            ],
            NotConcentric(circles) if circles.len() == 2 => {
                ["{0} and {1} have different centres", "{0} and {1} have the same centre"]
            }
            NotConcentric(_) => ["{*} are not all concentric", "{*} are concentric"],
            ThroughCentre { .. } => [THROUGH_CENTRE, CLEAR_OF_CENTRE],
            ClearOfCentre { .. } => [CLEAR_OF_CENTRE, THROUGH_CENTRE],
            NotCentre { .. } => ["{0} is not the centre of {1}", "{0} is the centre of {1}"],
            Meet(_) => ["{0} meets {1}", "{0} touches {1}"],
            NotTouching(_) => ["{0} does not touch {1}", "{0} touches {1}"],
            NotInside { .. } => ["{0} is not inside {1}", "{0} is on {1}"],
            NotOn { .. } => ["{0} is not on {1}", "{0} is on {1}"],
            Within { .. } => ["{0} lies on {1}", "{0} is an end of {1}"],
            NotAnEnd { .. } => ["{0} is not an end of {1}", "{0} is an end of {1}"],
            NonZero(_) => ["{0} is not zero", "{0} is zero"],
            NotOne(_) => ["{0} is not 1", "{0} is 1"],
            Positive(_) => ["{0} is positive", "{0} is zero"],
            NonNegative(_) => ["{0} is not negative", "{0} is zero"],
            NotFlat(_) => ["{0} is not 0°", "{0} is 0°"],
            NotRight(_) => ["{0} is not a right angle", "{0} is a right angle"],
        };
        (objects, wordings)
    }

    pub fn objects(&self) -> Vec<ObjectId> {
        self.wordings().0
    }

    pub fn words(&self, construction: &Construction) -> String {
        let (objects, [met, _]) = self.wordings();
        words::phrase(construction, met, &objects)
    }

    /// What is so where its polynomial is zero; for an equation, where it is not.
    pub fn violation(&self, construction: &Construction) -> String {
        let (objects, [_, violated]) = self.wordings();
        words::phrase(construction, violated, &objects)
    }

    /// As claims that `assume` accepts, which together say the same.
    pub fn claims(&self, construction: &Construction) -> Vec<String> {
        use Condition::*;
        let write = |id: ObjectId| source::operand(construction, id);
        let list = |ids: &[ObjectId]| source::list(construction, ids);
        let line = |a: ObjectId, b: ObjectId| source::pair(construction, "line", [a, b]);
        let center = |circle: ObjectId| format!("center({})", write(circle));
        // Zero on the whole curve, where `on` would keep to a part.
        let gap = |point: &str, curve: ObjectId| {
            let measure = if construction[curve].kind.is_straight() { "dist" } else { "power" };
            format!("{measure}({point}, {})", write(curve))
        };
        vec![match *self {
            Distinct([a, b]) => format!("{} != {}", write(a), write(b)),
            NotCollinear(ref points) => format!("not collinear({})", list(points)),
            NotParallel(ref lines) => format!("not parallel({})", list(lines)),
            // The first segment may have no length, and so no line.
            Parallel([a, b, c, d]) => {
                format!("dist({}, parallel({}, {})) = 0", write(b), write(a), line(c, d))
            }
            NotConcentric(ref circles) if circles.len() == 2 => {
                format!("{} != {}", center(circles[0]), center(circles[1]))
            }
            NotConcentric(ref circles) => {
                let square = |&other: &ObjectId| format!("dist({}, {})^2", center(circles[0]), center(other));
                format!("{} != 0", circles[1..].iter().map(square).collect::<Vec<_>>().join(" + "))
            }
            ThroughCentre { curve, circle } => format!("{} = 0", gap(&center(circle), curve)),
            ClearOfCentre { curve, circle } => format!("{} != 0", gap(&center(circle), curve)),
            NotCentre { point, circle } => format!("{} != {}", write(point), center(circle)),
            Meet(curves) => {
                match curves.map(|curve| (write(curve), construction[curve].kind == Kind::Circle)) {
                    [(k, true), (m, true)] => {
                        let apart = format!("dist(center({k}), center({m}))");
                        return vec![
                            format!("{apart} >= abs(radius({k}) - radius({m}))"),
                            format!("{apart} <= radius({k}) + radius({m})"),
                        ];
                    }
                    [(k, true), (l, false)] | [(l, false), (k, _)] => {
                        format!("dist(center({k}), {l}) <= radius({k})")
                    }
                }
            }
            NotTouching(curves) => format!("not tangent({})", list(&curves)),
            NotInside { point, circle } => format!("power({}) >= 0", list(&[point, circle])),
            NotOn { point, circle } => format!("not on({})", list(&[point, circle])),
            Within { point, part } => format!("on({})", list(&[point, part])),
            NotAnEnd { point, part } => {
                let ends = ends_of(construction, part)
                    .iter()
                    .map(|&end| format!("{} != {}", write(point), write(end)));
                return ends.collect();
            }
            NonZero(number) => format!("{} != 0", write(number)),
            NotOne(number) => format!("{} != 1", write(number)),
            Positive(number) => format!("{} > 0", write(number)),
            NonNegative(number) => format!("{} >= 0", write(number)),
            NotFlat(angle) => format!("sin({}) != 0", write(angle)),
            NotRight(angle) => format!("cos({}) != 0", write(angle)),
        }]
    }
}

/// The two ends of a segment, or the one of a ray.
pub fn ends_of(construction: &Construction, part: ObjectId) -> &[ObjectId] {
    match construction.as_call(part) {
        Some(("segment", ends)) => ends,
        Some(("ray", points)) => &points[..1],
        _ => &[],
    }
}
