//! The properties of order that may tell cases apart: along lines, across lines, within circles and of numbers.

use rustc_hash::{FxHashMap, FxHashSet};

use super::property::{Measure, Property, Sum, View};
use super::samples::{Samples, Set, Truths};
use super::subjects::Subjects;
use super::{Finding, cost};
use crate::geometry::{ObjectId, PointId};
use crate::sort::Sort;
use crate::translate::{Predicate, Vocabulary};

/// Polygons, angles and lengths are taken over this many points.
const POINTS_OF_SHAPES: usize = 10;
/// Orientations are compared among this many triangles that behave alike.
const TRIANGLES_COMPARED: usize = 48;
/// And this many other orders.
const ORDERS_COMPARED: usize = 6;

pub struct Orders<'a> {
    samples: &'a Samples<'a>,
    subjects: &'a Subjects<'a>,
    /// Whether each triple, in the order of the construction, runs counter-clockwise.
    orientations: FxHashMap<[PointId; 3], Truths>,
    findings: Vec<Finding>,
}

impl<'a> Orders<'a> {
    /// `is_symmetric` says that the mirror image of a figure is one too.
    pub fn find(samples: &'a Samples, subjects: &'a Subjects, is_symmetric: bool) -> Vec<Finding> {
        let (all, few) = (subjects.vocabulary(Vocabulary::MAX_POINTS), subjects.vocabulary(POINTS_OF_SHAPES));
        let orientation = |triple| {
            (triple, samples.truths(|view| view.truth_of_points(Predicate::CounterClockwise(triple))))
        };
        let orientations = all.triples().into_iter().map(orientation).collect();
        let mut orders = Orders { samples, subjects, orientations, findings: Vec::new() };
        orders.along_lines(&all);
        orders.across_lines(&all);
        orders.polygons(&few);
        orders.circles(&all);
        orders.angles_and_lengths(&few);
        orders.numbers();
        orders.turns(&all, is_symmetric);
        orders.findings
    }

    /// Keeps a property that is true in some samples and false in others.
    fn note(&mut self, property: Property, truths: Truths, cost: u32) {
        if truths.yes != 0 && truths.no != 0 {
            self.findings.push(Finding { property, truths, cost });
        }
    }

    fn measure(&mut self, property: Property, cost: u32) {
        let truths = self.samples.truths(|view| view.truth(&property));
        let cost = cost + self.subjects.cost(&property.objects());
        self.note(property, truths, cost);
    }

    fn orientation(&self, mut triple: [PointId; 3]) -> Truths {
        let is_odd = (triple[0] > triple[1]) ^ (triple[0] > triple[2]) ^ (triple[1] > triple[2]);
        triple.sort_unstable();
        let truths = self.orientations.get(&triple).copied().unwrap_or_default();
        if is_odd { truths.negated() } else { truths }
    }

    fn same_side(&self, [p, q, a, b]: [PointId; 4]) -> Truths {
        self.orientation([a, b, p]).alike(self.orientation([a, b, q]))
    }

    fn is_flat(&self, triple: [PointId; 3]) -> bool {
        self.orientation(triple) == Truths::default()
    }

    fn along_lines(&mut self, vocabulary: &Vocabulary) {
        for corner in vocabulary.corners() {
            if self.is_flat(corner) {
                self.measure(Property::Points(Predicate::Between(corner)), cost::BETWEEN);
            }
        }
    }

    fn across_lines(&mut self, vocabulary: &Vocabulary) {
        let (samples, subjects) = (self.samples, self.subjects);
        for points in vocabulary.same_sides() {
            let cost = cost::SIDE + subjects.cost(&points);
            self.note(Property::Points(Predicate::SameSide(points)), self.same_side(points), cost);
        }
        for &line in &subjects.lines {
            let side = |&point: &PointId| (point, samples.truths(|view| view.is_left_of(point, line)));
            let sides: Vec<_> = vocabulary.points.iter().map(side).collect();
            for (place, &(q, second)) in sides.iter().enumerate() {
                for &(p, first) in &sides[..place] {
                    let cost = cost::SIDE + subjects.cost(&[p.into(), q.into(), line]);
                    self.note(Property::SameSide([p, q], line), first.alike(second), cost);
                }
            }
        }
    }

    fn polygons(&mut self, vocabulary: &Vocabulary) {
        for [a, b, c] in vocabulary.triples() {
            for &d in vocabulary.points.iter().filter(|&&d| d > c) {
                // A polygon of constructed points is seldom one that the reader has in mind.
                let of_points = 2 * self.subjects.cost(&[a, b, c, d]);
                for corners @ [p, q, r, s] in [[a, b, c, d], [a, b, d, c], [a, c, b, d]] {
                    let [first, second] =
                        [[q, s, p, r], [p, r, q, s]].map(|points| self.same_side(points).negated());
                    self.note(Property::Convex(corners), first.and(second), cost::CONVEX + of_points);
                }
                for points @ [p, q, r, s] in [[d, a, b, c], [c, a, b, d], [b, a, c, d], [a, b, c, d]] {
                    let [x, y, z] =
                        [[p, s, q, r], [p, q, r, s], [p, r, s, q]].map(|points| self.same_side(points));
                    self.note(Property::InTriangle(points), x.and(y).and(z), cost::INSIDE + of_points);
                }
            }
        }
        for corners in self.subjects.theorem.triangles().take(POINTS_OF_SHAPES) {
            if corners.iter().all(|corner| vocabulary.points.contains(corner)) {
                self.measure(Property::Acute(corners), cost::ACUTE);
            }
        }
    }

    fn circles(&mut self, vocabulary: &Vocabulary) {
        for &circle in &self.subjects.circles {
            for &point in &vocabulary.points {
                self.measure(Property::InCircle(point, circle), cost::INSIDE);
            }
        }
    }

    fn angles_and_lengths(&mut self, vocabulary: &Vocabulary) {
        let Some(first) = self.samples.members(self.samples.typical).next() else { return };
        for corner @ [a, middle, b] in vocabulary.corners() {
            if !self.is_flat(corner) {
                self.measure(Property::Points(Predicate::Obtuse(corner)), cost::ANGLE);
            }
            self.measure(Property::Points(Predicate::Longer([middle, a, middle, b])), cost::LENGTHS);
        }
        for points @ [a, b, c, _] in vocabulary.segment_pairs() {
            let is_parallel = |view: &View| view.truth_of_points(Predicate::Parallel(points));
            let is_on_one_line = a == c || b == c || a == points[3] || b == points[3];
            if !is_on_one_line
                && is_parallel(&first.view) == Some(true)
                && self.samples.truths(is_parallel).no == 0
            {
                self.measure(Property::Points(Predicate::SameDirection(points)), cost::DIRECTION);
            }
        }
    }

    fn numbers(&mut self) {
        let Subjects { numbers, angles, constants, theorem, .. } = self.subjects;
        let object = |id: ObjectId| Sum::of(Measure::Object(id));
        for (values, borders) in [(numbers, &[0][..]), (angles, &[0, 90, -90, 180][..])] {
            for (place, &id) in values.iter().enumerate() {
                let borders = borders.iter().map(|&border| Sum::constant(border, 1));
                let others = constants.iter().chain(&values[..place]).map(|&other| object(other));
                for other in borders.chain(others) {
                    self.measure(Property::Greater([object(id), other]), cost::NUMBERS);
                }
                // The sign of a difference is better told by its terms.
                if let Some(("-", &[left, right])) = theorem.construction.as_call(id)
                    && [left, right].iter().all(|term| values.contains(term))
                {
                    self.measure(Property::Greater([object(left), object(right)]), cost::NUMBERS - 1);
                }
            }
        }
    }

    /// Pairs of triangles are too many, so only those are taken that turn alike, or unlike, in all holding
    /// samples or in all failing ones.
    fn turns(&mut self, vocabulary: &Vocabulary, is_symmetric: bool) {
        let (samples, subjects) = (self.samples, self.subjects);
        let mut triples = vocabulary.triples();
        triples.order_by_key(|triple| subjects.cost(triple));
        for &triple in triples.iter().filter(|_| !is_symmetric) {
            let cost = cost::TURN + subjects.cost(&triple);
            self.note(Property::Points(Predicate::CounterClockwise(triple)), self.orientation(triple), cost);
        }
        let mut seen: FxHashMap<Set, u32> = FxHashMap::default();
        triples.retain(|&triple| {
            let count = seen.entry(self.orientation(triple).pattern(samples.typical)).or_default();
            *count += 1;
            *count <= 2
        });
        for within in [samples.holding, samples.failing].map(|set| set & samples.typical) {
            let mut classes: FxHashMap<Set, Vec<[PointId; 3]>> = FxHashMap::default();
            for &second in &triples {
                let truths = self.orientation(second);
                let class = classes.entry(truths.pattern(within)).or_default();
                if within == 0 || within & !(truths.yes | truths.no) != 0 || class.len() == TRIANGLES_COMPARED
                {
                    continue;
                }
                for &first in class.iter() {
                    let cost = cost::TURNS + subjects.cost(&first) + subjects.cost(&second);
                    let property = Property::Points(Predicate::SameOrientation(first, second));
                    self.note(property, self.orientation(first).alike(truths), cost);
                }
                class.push(second);
            }
        }
    }
}

/// The pairs of orders that change together throughout the holding samples, though each alone tells nothing.
pub fn alike_pairs(findings: &[Finding], samples: &Samples) -> Vec<Finding> {
    let within = samples.holding & samples.typical;
    let mut orders: Vec<(Predicate, &Finding)> = Vec::new();
    for finding @ Finding { property, truths, .. } in findings {
        if let Property::Points(
            order @ (Predicate::SameSide(_) | Predicate::Between(_) | Predicate::Obtuse(_)),
        ) = property
            && within & !(truths.yes | truths.no) == 0
            && truths.pattern(within) != 0
        {
            orders.push((*order, finding));
        }
    }
    orders.order_by_key(|(_, finding)| finding.cost);
    let mut seen = FxHashSet::default();
    orders.retain(|(_, finding)| seen.insert(finding.truths.pattern(samples.typical)));
    let (mut classes, mut pairs) = (FxHashMap::<Set, Vec<(Predicate, &Finding)>>::default(), Vec::new());
    for (second, later) in orders {
        let class = classes.entry(later.truths.pattern(within)).or_default();
        if class.len() < ORDERS_COMPARED {
            pairs.extend(class.iter().map(|&(first, earlier)| Finding {
                property: Property::Alike([first, second]),
                truths: earlier.truths.alike(later.truths),
                cost: cost::ALIKE + earlier.cost + later.cost,
            }));
            class.push((second, later));
        }
    }
    pairs
}
