//! Named figures such as `square ABCD`: strictly convex, with the corners in order, in either orientation.

use super::{Condition, Construction, Kind, ObjectId, PointId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Triangle,
    AcuteTriangle,
    EquilateralTriangle,
    Square,
    Rectangle,
    Rhombus,
    Parallelogram,
    /// The first side is parallel to the third. It may be a parallelogram.
    Trapezoid,
    Quadrilateral,
    CyclicQuadrilateral,
    RegularPolygon,
}

#[derive(Clone, Debug)]
pub struct Polygon {
    pub shape: Shape,
    pub corners: Vec<PointId>,
    /// The corners that it brings in. Their definitions reach every figure of the shape.
    pub new: Vec<PointId>,
    /// What the shape says beyond those definitions.
    pub hypotheses: Vec<ObjectId>,
}

impl Polygon {
    /// What it is, in English: "a regular pentagon".
    pub fn noun(&self) -> String {
        let noun = match (self.shape, self.corners.len()) {
            (Shape::Triangle, _) => "a triangle",
            (Shape::AcuteTriangle, _) => "an acute triangle",
            (Shape::EquilateralTriangle, _) | (Shape::RegularPolygon, 3) => "an equilateral triangle",
            (Shape::Square, _) | (Shape::RegularPolygon, 4) => "a square",
            (Shape::Rectangle, _) => "a rectangle",
            (Shape::Rhombus, _) => "a rhombus",
            (Shape::Parallelogram, _) => "a parallelogram",
            (Shape::Trapezoid, _) => "a trapezoid",
            (Shape::Quadrilateral, _) => "a convex quadrilateral",
            (Shape::CyclicQuadrilateral, _) => "a convex cyclic quadrilateral",
            (Shape::RegularPolygon, 5) => "a regular pentagon",
            (Shape::RegularPolygon, 6) => "a regular hexagon",
            (Shape::RegularPolygon, 7) => "a regular heptagon",
            (Shape::RegularPolygon, 8) => "a regular octagon",
            (Shape::RegularPolygon, count) => return format!("a regular {count}-gon"),
        };
        noun.to_owned()
    }

    /// Whether a condition holds in every convex polygon with these corners.
    pub fn implies(&self, condition: &Condition, construction: &Construction) -> bool {
        let place = |point: &ObjectId| {
            self.corners
                .iter()
                .position(|&corner| construction.spoken(corner.into()) == construction.spoken(*point))
        };
        let corners_among = |points: &[ObjectId]| {
            points.iter().filter_map(place).collect::<std::collections::BTreeSet<_>>().len()
        };
        let chord = |line: ObjectId| match construction.as_call(line)? {
            ("line" | "segment" | "ray", [from, to]) if construction[*to].kind == Kind::Point => {
                let (from, to) = (place(from)?, place(to)?);
                Some([from.min(to), from.max(to)])
            }
            _ => None,
        };
        let cross = |[a, b]: [usize; 2], [c, d]: [usize; 2]| a < c && c < b && b < d;
        match condition {
            Condition::Distinct(points) => corners_among(points) == 2,
            Condition::NotCollinear(points) => corners_among(points) >= 3,
            Condition::NotParallel(lines) => match lines[..] {
                [l, m] => chord(l).zip(chord(m)).is_some_and(|(l, m)| cross(l, m) || cross(m, l)),
                _ => false,
            },
            _ => false,
        }
    }
}
