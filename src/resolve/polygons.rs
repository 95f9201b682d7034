//! Named figures: their corners, and a construction that reaches every figure of the shape.
//!
//! Each corner has a place that the others give it: anywhere, on a curve, or at one point. A new corner is
//! constructed there, and an old one is assumed to be there. The old ones come first, so that little is assumed.

use num_rational::BigRational;

use super::names::{MAX_CUTTINGS, cuttings};
use super::statements::Resolver;
use crate::diagnostic::Span;
use crate::geometry::builtins::Builtin;
use crate::geometry::builtins::figures::{FOURTH_CORNER, FURTHER_REGULAR_CORNER, THIRD_REGULAR_CORNER};
use crate::geometry::{Act, Construction, Definition, Kind, ObjectId, PointId, Polygon, Shape};
use crate::syntax::polygon::new_names;
use crate::syntax::tree::{Corners, Name};

impl Resolver<'_, '_> {
    pub fn polygon(&mut self, corners: &Corners) {
        match self.corner_names(corners).and_then(|names| self.built(corners.phrase.shape, &names)) {
            Some(polygon) => {
                self.note_corners(&polygon.corners);
                let act = match (polygon.shape, &polygon.new[..]) {
                    (Shape::Triangle, &[a, b, c]) => Act::Triangle([a, b, c]),
                    _ => Act::Polygon(polygon),
                };
                self.say(act, self.quote(corners.head));
            }
            None => corners.likely_names().for_each(|name| self.names.excuse(name, self.line)),
        }
        self.assume(&corners.conditions);
    }

    /// The words themselves if there are enough of them, and otherwise the names that they run together.
    fn corner_names<'w>(&mut self, corners: &'w Corners) -> Option<Vec<Name<'w>>> {
        let Corners { phrase, words, head, .. } = corners;
        if phrase.corners.contains(&words.len()) {
            return Some(words.clone());
        }
        let mut ways: Vec<Vec<Name>> = vec![Vec::new()];
        for word in words.iter().take(*phrase.corners.end() + 1) {
            let new = new_names(&word.text);
            let is_corner = |part: &str| {
                self.names.is_point(part) || new.iter().any(|&name| std::ptr::eq::<str>(name, part))
            };
            let longer = cuttings(&word.text, is_corner)
                .into_iter()
                .flat_map(|parts| ways.iter().map(move |way| [way.clone(), word.parts(&parts)].concat()));
            ways = longer.take(MAX_CUTTINGS + 1).collect();
        }
        let (found, are_all) = (ways[0].len(), ways.len() <= MAX_CUTTINGS);
        ways.retain(|way| phrase.corners.contains(&way.len()));
        if ways.len() > 1 || !are_all {
            return self.report(
                *head,
                "these corners can be read in several ways",
                "put commas between them",
            );
        }
        ways.pop().or_else(|| {
            let wanted = match (phrase.corners.start(), phrase.corners.end()) {
                (least, most) if least == most => least.to_string(),
                (least, most) => format!("{least} to {most}"),
            };
            let message =
                format!("`{}` takes {wanted} corners, not {}", phrase.words, found.max(words.len()));
            let hint = format!("write `{}`, or put commas between longer names", phrase.example());
            self.report(*head, message, hint)
        })
    }

    fn built(&mut self, shape: Shape, names: &[Name]) -> Option<Polygon> {
        let mut points = Vec::new();
        for name in names {
            points.push(self.old_corner(name, &names[..points.len()])?);
        }
        let old = points.clone();
        let mut builder =
            Builder { construction: &mut self.theorem.construction, names, points, hypotheses: Vec::new() };
        builder.build(shape);
        let Builder { points, hypotheses, .. } = builder;
        let corners: Vec<PointId> = points
            .into_iter()
            .map(|point| self.theorem.construction.as_point(point?))
            .collect::<Option<_>>()?;
        let mut new = Vec::new();
        for place in (0..names.len()).filter(|&place| old[place].is_none()) {
            self.declare_name(&names[place].text, corners[place].into());
            new.push(corners[place]);
        }
        Some(Polygon { shape, corners, new, hypotheses })
    }

    /// The point that a corner's name has already, if any; `None` after a mistake.
    fn old_corner(&mut self, name: &Name, earlier: &[Name]) -> Option<Option<ObjectId>> {
        if earlier.iter().any(|other| other.text == name.text) {
            let message = format!("`{}` is a corner twice", name.text);
            return self.report(name.span, message, "name each corner once, in order");
        }
        match self.names.get(&name.text) {
            None => Some(None),
            Some(binding) if binding.is_point => binding.value.object().map(Some),
            Some(binding) => {
                let message =
                    format!("`{}` is declared on line {}, and is no point", name.text, binding.line);
                self.report(name.span, message, "give the corner another name")
            }
        }
    }

    fn note_corners(&mut self, corners: &[PointId]) {
        let (construction, count) = (&self.theorem.construction, corners.len());
        for (place, &own) in corners.iter().enumerate() {
            // In the order of the corners, as in ∠BAC and ∠ACB.
            let (one, other) = ((place + 1) % count, (place + count - 1) % count);
            let [before, after] =
                [one.min(other), one.max(other)].map(|place| ObjectId::from(corners[place]));
            let known = self.arms.entry(construction.original(own.into())).or_default();
            if known.len() < 2 && !known.contains(&[before, after]) && !known.contains(&[after, before]) {
                known.push([before, after]);
            }
        }
    }

    /// `∠A`: the angle at a corner of the one figure that has it.
    pub fn angle_at(&mut self, corner: ObjectId, span: Span) -> Option<ObjectId> {
        let construction = &mut self.theorem.construction;
        let name = |id: ObjectId| crate::geometry::words::mention(construction, id);
        let written =
            |[before, after]: [ObjectId; 2]| format!("`∠{}`", [before, corner, after].map(name).concat());
        let (message, hint) =
            match *self.arms.get(&construction.original(corner)).map_or(&[][..], Vec::as_slice) {
                [[before, after]] => return Some(call(construction, "angle", &[before, corner, after])),
                [one, other, ..] => (
                    format!("{} is a corner of several figures", name(corner)),
                    format!("name the angle by three points, as in {} or {}", written(one), written(other)),
                ),
                [] => (
                    format!("{} is no corner of a triangle or polygon that is declared above", name(corner)),
                    "name the angle by three points: `∠ABC` is the angle at B".to_owned(),
                ),
            };
        self.report(span, message, hint)
    }
}

fn call(construction: &mut Construction, builtin: &str, arguments: &[ObjectId]) -> ObjectId {
    construction.call(builtin, arguments).expect("the arguments are of the right kinds")
}

/// Corners go by their places, modulo their number.
struct Builder<'a> {
    construction: &'a mut Construction,
    names: &'a [Name<'a>],
    /// The corners that exist so far.
    points: Vec<Option<ObjectId>>,
    hypotheses: Vec<ObjectId>,
}

impl Builder<'_> {
    fn build(&mut self, shape: Shape) {
        let count = self.points.len();
        let (old, new): (Vec<usize>, Vec<usize>) =
            (0..count).partition(|&place| self.points[place].is_some());
        let order = [old, new].concat();
        let last = order[count - 1];
        match shape {
            // It becomes an `Act::Triangle`, which needs no hypothesis.
            Shape::Triangle if self.points.iter().all(Option::is_none) => drop(self.anywhere(&order)),
            Shape::Triangle => {
                let corners = self.anywhere(&order);
                self.deny("collinear", &corners);
            }
            Shape::AcuteTriangle => {
                self.anywhere(&order);
                self.assume("acute", &[0, 1, 2].map(|place| self.at(place)));
            }
            Shape::EquilateralTriangle | Shape::Square | Shape::RegularPolygon => self.regular(&order),
            Shape::Rectangle | Shape::Rhombus | Shape::Parallelogram => self.parallelogram(shape, &order),
            Shape::Quadrilateral => {
                self.anywhere(&order);
                self.assume_convex();
            }
            Shape::CyclicQuadrilateral => {
                let others = self.anywhere(&order[..3]);
                let circle = self.call("circumcircle", &others);
                self.on(last, circle);
                self.assume_convex();
            }
            Shape::Trapezoid => {
                self.anywhere(&order[..3]);
                // The parallel sides are those of the places 0, 1 and of the places 2, 3.
                let base = self.call("line", &[self.at(last ^ 2), self.at(last ^ 3)]);
                let parallel = self.call("parallel", &[self.at(last ^ 1), base]);
                self.on(last, parallel);
                self.assume_convex();
            }
        }
    }

    /// Two corners leave a third one of two places, and three fix the others.
    fn regular(&mut self, order: &[usize]) {
        let ends = self.anywhere(&order[..2]);
        self.deny("=", &ends);
        self.regular_corner(&THIRD_REGULAR_CORNER, &order[..2], order[2]);
        for &place in &order[3..] {
            self.regular_corner(&FURTHER_REGULAR_CORNER, &order[..3], place);
        }
    }

    fn regular_corner(&mut self, builtin: &'static Builtin, given: &[usize], place: usize) {
        let (mut arguments, count) =
            (Vec::from_iter(given.iter().map(|&own| self.at(own))), self.points.len());
        for &end in given[1..].iter().chain([&place]) {
            let arc = BigRational::new((360 * ((end + count - given[0]) % count)).into(), count.into());
            arguments.push(self.construction.add(Kind::Number, Definition::Constant(arc)));
        }
        self.exactly(place, Definition::Call(builtin, arguments));
    }

    /// Three corners fix the fourth. The middle one has a right angle in a rectangle, and equal sides in a rhombus.
    fn parallelogram(&mut self, shape: Shape, order: &[usize]) {
        let (third, fourth) = (order[2], order[3]);
        let middle = (fourth + 2) % 4;
        let given = self.anywhere(&order[..2]);
        // Unless the third is the middle one, it is opposite one given corner and next to the other.
        let arm = |builder: &Self| [builder.at(middle), builder.at(third + 2)];
        let curve = match shape {
            Shape::Rectangle if third == middle => Some(self.call("diameter", &given)),
            Shape::Rectangle => {
                let side = self.call("line", &arm(self));
                Some(self.call("perpendicular", &[self.at(middle), side]))
            }
            Shape::Rhombus if third == middle => Some(self.call("perpendicular_bisector", &given)),
            Shape::Rhombus => Some(self.call("circle", &arm(self))),
            _ => None,
        };
        match curve {
            Some(curve) => self.on(third, curve),
            None => drop(self.anywhere(&[third])),
        }
        let others = [1, 2, 3].map(|ahead| self.at(fourth + ahead));
        self.deny("collinear", &others);
        self.exactly(fourth, Definition::Call(&FOURTH_CORNER, others.to_vec()));
    }

    fn at(&self, place: usize) -> ObjectId {
        self.points[place % self.points.len()].expect("a corner is placed before those that depend on it")
    }

    fn bring_in(&mut self, place: usize, definition: Definition) {
        let point = self.construction.add(Kind::Point, definition);
        self.points[place] = Some(self.construction.name(point, &self.names[place].text));
    }

    /// Returns the corners.
    fn anywhere(&mut self, places: &[usize]) -> Vec<ObjectId> {
        for &place in places {
            if self.points[place].is_none() {
                self.bring_in(place, Definition::Free);
            }
        }
        places.iter().map(|&place| self.at(place)).collect()
    }

    fn on(&mut self, place: usize, curve: ObjectId) {
        match self.points[place] {
            Some(old) => self.assume("on", &[old, curve]),
            None => self.bring_in(place, Definition::On(curve)),
        }
    }

    fn exactly(&mut self, place: usize, definition: Definition) {
        match self.points[place] {
            Some(old) => {
                let point = self.construction.add(Kind::Point, definition);
                self.assume("=", &[old, point]);
            }
            None => self.bring_in(place, definition),
        }
    }

    fn call(&mut self, builtin: &str, arguments: &[ObjectId]) -> ObjectId {
        call(self.construction, builtin, arguments)
    }

    fn assume(&mut self, builtin: &str, arguments: &[ObjectId]) {
        let claim = self.call(builtin, arguments);
        self.hypotheses.push(claim);
    }

    fn deny(&mut self, builtin: &str, arguments: &[ObjectId]) {
        let claim = self.call(builtin, arguments);
        self.assume("not", &[claim]);
    }

    fn assume_convex(&mut self) {
        self.assume("convex", &[0, 1, 2, 3].map(|place| self.at(place)));
    }
}
