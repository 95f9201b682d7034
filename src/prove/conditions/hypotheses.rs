//! The conditions that the hypotheses state or imply by their form, and that so need not be told again.

use rustc_hash::FxHashSet;

use crate::geometry::{Condition, Construction, Kind, ObjectId, Theorem, ends_of, source};

pub struct Assumed<'a> {
    theorem: &'a Theorem,
    conditions: Vec<Condition>,
    /// The points of each hypothesis that keeps every three of them off one line.
    in_general_position: Vec<Vec<ObjectId>>,
    /// Every hypothesis as text of the language.
    texts: FxHashSet<String>,
}

impl<'a> Assumed<'a> {
    pub fn of(theorem: &'a Theorem) -> Self {
        let construction = &theorem.construction;
        let (mut conditions, mut in_general_position) = (Vec::new(), Vec::new());
        for hypothesis in theorem.hypotheses() {
            match call(construction, hypothesis) {
                // A point inside a polygon may lie on a diagonal.
                Some(("inside", points)) if points.len() > 4 => {
                    let corners = &points[1..];
                    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
                    in_general_position.extend(sides.map(|(&from, &to)| vec![points[0], from, to]));
                    in_general_position.push(corners.to_vec());
                }
                Some((
                    "convex" | "inside" | "acute" | "equilateral" | "parallelogram" | "rectangle" | "rhombus"
                    | "square",
                    points,
                )) => in_general_position.push(points),
                Some((name, arguments)) => conditions.extend(implied(construction, name, &arguments)),
                None => {}
            }
        }
        let is_given = theorem.given_objects();
        for point in
            construction.ids().filter(|&id| is_given[id.index()] && construction.as_point(id).is_some())
        {
            in_general_position
                .extend(construction.ends_beside(point).map(|[from, to]| vec![point, from, to]));
        }
        let conditions = conditions.iter().map(|own: &Condition| own.simplified(construction)).collect();
        let texts = theorem.hypotheses().map(|hypothesis| source::write(construction, hypothesis)).collect();
        Assumed { theorem, conditions, in_general_position, texts }
    }

    /// That a declared triangle is one is always told.
    pub fn implies(&self, condition: &Condition) -> bool {
        let construction = &self.theorem.construction;
        let mut triangles =
            self.theorem.triangles().map(|corners| Condition::not_collinear(&corners.map(ObjectId::from)));
        let has_among = |points: &[ObjectId], count: usize| {
            self.in_general_position
                .iter()
                .any(|all| all.iter().filter(|point| points.contains(point)).count() >= count)
        };
        let by_form = match *condition {
            _ if self.theorem.polygons().any(|polygon| polygon.implies(condition, construction)) => true,
            _ if triangles.any(|triangle| triangle == *condition) => return false,
            Condition::Distinct(ref points) => has_among(points, 2),
            Condition::NotCollinear(ref points) => has_among(points, 3),
            Condition::NotParabola(conic) => {
                matches!(construction.as_call(conic), Some(("ellipse" | "hyperbola", _)))
            }
            Condition::NotAnEnd { point, part } => {
                ends_of(construction, part).iter().all(|&end| self.implies(&Condition::distinct(point, end)))
            }
            _ => false,
        };
        by_form
            || follows_from_its_triangle(construction, condition)
            || self.conditions.iter().any(|own| own.implies(condition))
            || (!self.texts.is_empty()
                && condition.claims(construction).iter().all(|claim| self.texts.contains(claim)))
    }
}

/// A centre that only a true triangle has is none of its corners, and the lines to an incentre meet the sides.
fn follows_from_its_triangle(construction: &Construction, condition: &Condition) -> bool {
    let corners_of = |centre: ObjectId, names: &[&str]| {
        call(construction, centre).filter(|(name, _)| names.contains(name)).map(|(_, corners)| corners)
    };
    let is_beside_corners = |points: &[ObjectId], names: &[&str]| {
        points.iter().any(|&centre| {
            corners_of(centre, names).is_some_and(|corners| {
                corners.iter().filter(|corner| points.contains(corner)).count() + 1 == points.len()
                    && points.len() <= 3
            })
        })
    };
    let is_bisector_and_side = |bisector: ObjectId, side: ObjectId| {
        let triangle = match call(construction, bisector) {
            Some(("angle_bisector", corners)) => Some((corners[1], corners)),
            Some(("line", ends)) => [[0, 1], [1, 0]]
                .into_iter()
                .find_map(|[corner, centre]| Some((ends[corner], corners_of(ends[centre], &["incenter"])?))),
            _ => None,
        };
        triangle.zip(call(construction, side)).is_some_and(|((apex, corners), (name, ends))| {
            matches!(name, "line" | "segment" | "ray")
                && corners.contains(&apex)
                && ends.iter().all(|end| corners.contains(end))
        })
    };
    match condition {
        Condition::Distinct(points) => is_beside_corners(points, &["incenter", "excenter", "circumcenter"]),
        Condition::NotCollinear(points) => is_beside_corners(points, &["incenter", "excenter"]),
        Condition::NotParallel(lines) => {
            matches!(lines[..], [l, m] if is_bisector_and_side(l, m) || is_bisector_and_side(m, l))
        }
        _ => false,
    }
}

/// A call with its arguments under the names by which conditions speak of them.
fn call(construction: &Construction, id: ObjectId) -> Option<(&'static str, Vec<ObjectId>)> {
    let (name, arguments) = construction.as_call(id)?;
    Some((name, arguments.iter().map(|&argument| construction.spoken(argument)).collect()))
}

fn implied(construction: &Construction, name: &str, arguments: &[ObjectId]) -> Vec<Condition> {
    let is_zero = |id: ObjectId| construction.constant_value(id).is_some_and(num_traits::Zero::is_zero);
    let is_positive =
        |id: ObjectId| construction.constant_value(id).is_some_and(num_traits::Signed::is_positive);
    let is_number = |id: ObjectId| construction[id].kind == Kind::Number;
    match (name, arguments) {
        ("between", points) => (0..points.len())
            .flat_map(|last| {
                points[..last].iter().map(move |&first| Condition::distinct(first, points[last]))
            })
            .collect(),
        ("outside", &[point, circle]) => {
            vec![Condition::NotInside { point, circle }, Condition::NotCentre { point, circle }]
        }
        ("same_side" | "opposite_sides", &[p, q, line]) => match call(construction, line) {
            Some(("line" | "segment" | "ray", ends)) => {
                [p, q].map(|point| Condition::not_collinear(&[point, ends[0], ends[1]])).to_vec()
            }
            _ => Vec::new(),
        },
        ("perpendicular", &[l, m]) => vec![Condition::not_parallel(&[l, m])],
        ("tangent" | "tangent_internally" | "tangent_externally", &[a, b]) => {
            vec![Condition::Meet([a, b]), Condition::Meet([b, a]), Condition::different_centres(a, b)]
        }
        (">", &[greater, lesser]) | ("<", &[lesser, greater]) if is_number(greater) => {
            let is_length = matches!(construction.as_call(lesser), Some(("dist", _)));
            Vec::from_iter(
                (is_zero(lesser) || is_positive(lesser) || is_length).then_some(Condition::Positive(greater)),
            )
        }
        ("=", &[own, constant] | &[constant, own]) if is_number(own) && is_positive(constant) => {
            vec![Condition::Positive(own)]
        }
        ("not", &[claim]) => Vec::from_iter(match call(construction, claim) {
            Some(("collinear", points)) => Some(Condition::not_collinear(&points)),
            Some(("parallel", lines)) => Some(Condition::not_parallel(&lines)),
            Some(("=", sides)) if construction[sides[0]].kind == Kind::Point => {
                Some(Condition::distinct(sides[0], sides[1]))
            }
            _ => None,
        }),
        _ => Vec::new(),
    }
}
