//! Conditions in their plainest terms, in English, and in the language.

use super::{Condition, Construction, Contact, Count, Foci, Kind, ObjectId, source, words};

const THROUGH_CENTRE: &str = "{0} passes through the centre of {1}";
const CLEAR_OF_CENTRE: &str = "{0} does not pass through the centre of {1}";
const TOUCH_INTERNALLY: &str = "{0} touches {1} internally";
const TOUCH_EXTERNALLY: &str = "{0} touches {1} externally";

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
            NotCentre { point, circle } | NotInside { point, circle } | NotOn { point, curve: circle } => {
                vec![point, circle]
            }
            ThroughCentre { curve, circle } | ClearOfCentre { curve, circle } => vec![curve, circle],
            Clear { circles, .. } | NoContact { circles, .. } => circles.to_vec(),
            CommonPoint { point, curves: [a, b], .. } => vec![a, b, point],
            HasTangent { line, point, conic, .. } => vec![point, conic, line],
            OffFocalSegment(own) | OffFocalRays(own) | NotEquidistant(own) => {
                vec![own.foci[0], own.foci[1], own.point]
            }
            NotParabola(conic) | NotCircle(conic) => vec![conic],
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
            Clear { contact: Contact::Internal, .. } => {
                ["neither of {0} and {1} lies strictly inside the other", TOUCH_INTERNALLY]
            }
            Clear { contact: Contact::External, .. } => ["{0} and {1} do not overlap", TOUCH_EXTERNALLY],
            NoContact { contact: Contact::Internal, .. } => {
                ["{0} does not touch {1} internally", TOUCH_INTERNALLY]
            }
            NoContact { contact: Contact::External, .. } => {
                ["{0} does not touch {1} externally", TOUCH_EXTERNALLY]
            }
            CommonPoint { count: Count::One, .. } => ["{0} meets {1}", "{0} touches {1} or misses it"],
            CommonPoint { count: Count::Further, .. } => {
                ["{0} meets {1} again", "{0} touches {1} or does not meet it again"]
            }
            HasTangent { count: Count::One, .. } => {
                ["there is a tangent from {0} to {1}", "{0} is on {1} or is its centre"]
            }
            HasTangent { count: Count::Further, .. } => {
                ["there is a second tangent from {0} to {1}", "{0} is on an asymptote of {1}"]
            }
            OffFocalSegment(_) => {
                ["{2} does not lie on the segment {ends 0 1}", "{2} lies on the segment {ends 0 1}"]
            }
            OffFocalRays(_) => [
                "{distance 2 0} and {distance 2 1} differ by less than {distance 0 1}",
                "{distance 2 0} and {distance 2 1} differ by {distance 0 1}",
            ],
            NotEquidistant(_) => ["{distance 2 0} ≠ {distance 2 1}", "{distance 2 0} = {distance 2 1}"],
            NotParabola(_) => ["{0} is not a parabola", "{0} is a parabola"],
            NotCircle(_) => ["{0} is not a circle", "{0} is a circle"],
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
        self.phrase(construction, met, &objects)
    }

    /// What is so where its polynomial is zero; for an equation, where it is not.
    pub fn violation(&self, construction: &Construction) -> String {
        let (objects, [_, violated]) = self.wordings();
        self.phrase(construction, violated, &objects)
    }

    fn phrase(&self, construction: &Construction, wording: &str, objects: &[ObjectId]) -> String {
        match self {
            Condition::Within { .. } => words::phrase(construction, wording, objects),
            _ => words::phrase_of_whole_curves(construction, wording, objects),
        }
    }

    /// As claims that `assume` accepts, which together say the same.
    pub fn claims(&self, construction: &Construction) -> Vec<String> {
        use Condition::*;
        let write = |id: ObjectId| source::operand(construction, id);
        let list = |ids: &[ObjectId]| source::list(construction, ids);
        let line = |a: ObjectId, b: ObjectId| source::pair(construction, "line", [a, b]);
        let center = |circle: ObjectId| format!("center({})", write(circle));
        let dist = |a: ObjectId, b: ObjectId| source::pair(construction, "dist", [a, b]);
        let apart = |[k, m]: [ObjectId; 2]| format!("dist({}, {})", center(k), center(m));
        let at_contact = |[k, m]: [ObjectId; 2], contact: Contact| match contact {
            Contact::Internal => format!("abs(radius({}) - radius({}))", write(k), write(m)),
            Contact::External => format!("radius({}) + radius({})", write(k), write(m)),
        };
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
                let square = |&other: &ObjectId| apart([circles[0], other]) + "^2";
                format!("{} != 0", circles[1..].iter().map(square).collect::<Vec<_>>().join(" + "))
            }
            ThroughCentre { curve, circle } => format!("{} = 0", gap(&center(circle), curve)),
            ClearOfCentre { curve, circle } => format!("{} != 0", gap(&center(circle), curve)),
            NotCentre { point, circle } if construction[circle].kind == Kind::Conic => {
                format!("not center({})", list(&[point, circle]))
            }
            NotCentre { point, circle } => format!("{} != {}", write(point), center(circle)),
            Meet([line, circle] | [circle, line]) if construction[line].kind.is_straight() => {
                format!("dist({}, {}) <= radius({})", center(circle), write(line), write(circle))
            }
            Meet(circles) => {
                return vec![
                    format!("{} >= {}", apart(circles), at_contact(circles, Contact::Internal)),
                    format!("{} <= {}", apart(circles), at_contact(circles, Contact::External)),
                ];
            }
            NotTouching(curves) => format!("not tangent({})", list(&curves)),
            NotInside { point, circle } => format!("power({}) >= 0", list(&[point, circle])),
            NotOn { point, curve } if construction[curve].kind.is_part() => {
                format!("{} != 0", gap(&write(point), curve))
            }
            NotOn { point, curve } => format!("not on({})", list(&[point, curve])),
            Clear { circles, contact } => format!("{} >= {}", apart(circles), at_contact(circles, contact)),
            NoContact { circles, contact: Contact::Internal } => {
                format!("not tangent_internally({})", list(&circles))
            }
            NoContact { circles, contact: Contact::External } => {
                format!("not tangent_externally({})", list(&circles))
            }
            // No simpler claim says that the object exists than one that speaks of it.
            CommonPoint { point, curves, .. } => format!("on({})", list(&[point, curves[1]])),
            HasTangent { line, conic, .. } => format!("tangent({})", list(&[line, conic])),
            OffFocalSegment(Foci { foci: [f, g], point }) => {
                format!("{} + {} > {}", dist(point, f), dist(point, g), dist(f, g))
            }
            OffFocalRays(Foci { foci: [f, g], point }) => {
                format!("abs({} - {}) < {}", dist(point, f), dist(point, g), dist(f, g))
            }
            NotEquidistant(Foci { foci: [f, g], point }) => {
                format!("{} != {}", dist(point, f), dist(point, g))
            }
            NotParabola(conic) => format!("not parabola({})", write(conic)),
            NotCircle(conic) => format!("not circle({})", write(conic)),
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
