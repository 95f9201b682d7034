//! How hard a figure is to read, as one number.
//!
//! What is nearly so misleads, and costs: points close together, a point almost on a line, lines almost
//! parallel, a triangle almost isosceles. What the construction makes exactly so costs the same in every figure.

use std::f64::consts::TAU;

use super::conic::Branch;
use super::pair::{Bounds, Pair};
use super::program::Program;
use super::sketch::{Role, Sketch};
use super::tape::Spot;
use super::{Drawing, Posture};
use crate::budget::{Budget, Stop};

/// Below this, in frame heights or radians, an incidence is exact.
const EXACT: f64 = 1e-6;
/// How far a point should be from a line or circle that it is not on.
const CLEARANCE: f64 = 0.06;
const FALSE_CLAIM: f64 = 1e6;

/// Judges the figures of one sketch.
pub struct Critic {
    /// Its outputs are the coordinates of the pairs that the other fields refer to, then the radii, then the parts
    /// of the conics.
    pub program: Program,
    /// The first so many pairs are dots.
    dot_count: usize,
    /// Each with whether it only extends a side.
    strokes: Vec<([usize; 2], bool)>,
    centers: Vec<usize>,
    conic_count: usize,
    triangles: Vec<Vec<usize>>,
    polygons: Vec<Vec<usize>>,
    rows: Vec<Vec<usize>>,
    rings: Vec<Vec<usize>>,
    base: Option<[usize; 3]>,
    may_mirror: bool,
}

impl Critic {
    pub fn new<'t>(drawing: &'t Drawing, budget: &Budget) -> Result<Critic, Stop> {
        let sketch = Sketch::of(drawing, budget)?;
        let mut spots: Vec<Spot> = sketch.dots.iter().map(|dot| dot.at).collect();
        let mut place = |spot: Spot<'t>| {
            spots.push(spot);
            spots.len() - 1
        };
        let strokes = sketch.strokes.iter().filter(|stroke| stroke.layer.role != Role::Auxiliary);
        let strokes = strokes.map(|stroke| (stroke.ends.map(&mut place), stroke.extends)).collect();
        let centers = sketch.circles.iter().map(|circle| place(circle.center)).collect();
        let mut places = |spots: &Vec<Spot<'t>>| spots.iter().copied().map(&mut place).collect::<Vec<_>>();
        let shapes = sketch.main_polygons.iter().map(&mut places);
        let (triangles, polygons) = shapes.partition(|corners| corners.len() == 3);
        let [rows, rings] = [&sketch.rows, &sketch.rings].map(|own| own.iter().map(&mut places).collect());
        let base = sketch.base.map(|base| base.map(place));
        let radii = sketch.circles.iter().map(|circle| circle.radius);
        let conics = sketch.conics.iter().flat_map(|conic| conic.branch.parts());
        let program = drawing.program(spots.iter().flat_map(|spot| spot.parts()).chain(radii).chain(conics));
        let (dot_count, may_mirror) = (sketch.dots.len(), drawing.model.may_mirror);
        Ok(Critic {
            program,
            dot_count,
            strokes,
            centers,
            conic_count: sketch.conics.len(),
            triangles,
            polygons,
            rows,
            rings,
            base,
            may_mirror,
        })
    }

    /// Infinite if the registers are not those of a figure.
    pub fn ugliness(&self, registers: &[f64], budget: &Budget) -> Result<f64, Stop> {
        let outputs = self.program.read(registers);
        if self.program.failures(registers) > 0 || outputs.iter().any(|output| !output.is_finite()) {
            return Ok(f64::INFINITY);
        }
        budget.spend((self.dot_count + self.strokes.len() + self.centers.len()).pow(2) as u64 / 2)?;
        let (outputs, conics) = outputs.split_at(outputs.len() - 6 * self.conic_count);
        let mut conics: Vec<_> = conics.as_chunks().0.iter().copied().map(Branch::from_parts).collect();
        let (coordinates, radii) = outputs.split_at(outputs.len() - self.centers.len());
        let mut pairs: Vec<Pair> =
            coordinates.chunks_exact(2).map(|pair| Pair { x: pair[0], y: pair[1] }).collect();
        let mut runs_backwards = false;
        if let Some([left, right, above]) = self.base {
            let posture = Posture::upright([pairs[left], pairs[right]], pairs[above], self.may_mirror);
            pairs.iter_mut().for_each(|pair| *pair = posture.apply(*pair));
            conics.iter_mut().for_each(|conic| *conic = conic.in_posture(&posture));
            runs_backwards = pairs[left].x > pairs[right].x;
        }
        let mut circles: Vec<(Pair, f64)> =
            self.centers.iter().zip(radii).map(|(&k, &radius)| (pairs[k], radius)).collect();
        let ends = self.strokes.iter().flat_map(|(ends, _)| ends.map(|end| pairs[end]));
        let inner = Bounds::of(pairs[..self.dot_count].iter().copied().chain(ends));
        let discs = circles.iter().map(|&(center, radius)| Bounds::of_disc(center, radius));
        let curves: Vec<Bounds> = discs.chain(conics.iter().map(|conic| conic.bounds())).collect();
        let whole = curves.iter().copied().fold(inner, Bounds::with);
        let shown = inner.with_curves(&curves, self.dot_count).frame_height();
        // A curve that is cut off counts nearly as if it were not.
        let height = shown.max(whole.frame_height().min(2.2 * inner.frame_height())).max(f64::MIN_POSITIVE);
        pairs.iter_mut().for_each(|pair| *pair = *pair * height.recip());
        circles
            .iter_mut()
            .for_each(|(center, radius)| (*center, *radius) = (*center * height.recip(), *radius / height));

        let corners = |places: &Vec<usize>| places.iter().map(|&place| pairs[place]).collect::<Vec<_>>();
        let strokes: Vec<[Pair; 2]> =
            self.strokes.iter().map(|(ends, _)| ends.map(|end| pairs[end])).collect();
        let extensions = strokes.iter().zip(&self.strokes).filter(|(_, (_, is_extension))| *is_extension);
        let triangles: Vec<Vec<Pair>> = self.triangles.iter().map(corners).collect();
        let extent = whole.extent();
        let total = crowding(&pairs[..self.dot_count], &strokes, &circles)
            + slants(&strokes)
            + if runs_backwards { 8.0 } else { 0.0 }
            + extensions
                .map(|([from, to], _)| (*to - *from).length())
                .map(|length| 1.5 * length + (10.0 * length).min(1.0))
                .sum::<f64>()
            + triangles.iter().map(|corners| triangle(corners)).sum::<f64>()
            + triangles.windows(2).map(|pair| overlap(&pair[0], &pair[1])).sum::<f64>()
            + self.rings.iter().map(|places| ring(&corners(places))).sum::<f64>()
            + self.rows.iter().map(|places| disorder(&corners(places))).sum::<f64>()
            + self.polygons.iter().map(|places| polygon(&corners(places))).sum::<f64>()
            + conics.iter().map(|own| conic(own.latus / height, own.roundness)).sum::<f64>()
            + 6.0 * shortfall(extent.y, 0.55 * extent.x)
            + 6.0 * shortfall(extent.x, 0.85 * extent.y)
            + if self.program.claims_hold(registers) { 0.0 } else { FALSE_CLAIM };
        Ok(if total.is_nan() { f64::INFINITY } else { total })
    }
}

/// 1 at zero, falling to 0 at `enough`.
fn shortfall(value: f64, enough: f64) -> f64 {
    if value < enough { (1.0 - value / enough).powi(2) } else { 0.0 }
}

fn near_miss(gap: f64, enough: f64) -> f64 {
    if gap < EXACT { 0.0 } else { shortfall(gap, enough) }
}

fn closeness(distance: f64) -> f64 {
    (0.115 / (distance + 0.015)).powi(3)
}

/// Points near each other, near lines and circles, or near the middle of a stroke; strokes that nearly touch a
/// circle or nearly pass its centre.
fn crowding(dots: &[Pair], strokes: &[[Pair; 2]], circles: &[(Pair, f64)]) -> f64 {
    let shapes: Vec<_> = strokes
        .iter()
        .map(|&[from, to]| ((from + to) * 0.5, (to - from).unit(), (to - from).length() / 2.0))
        .collect();
    let mut total = circles.iter().map(|&(_, radius)| closeness(radius)).sum();
    for (place, &dot) in dots.iter().enumerate() {
        total += dots[..place].iter().map(|&other| closeness((dot - other).length())).sum::<f64>();
        for &(middle, direction, half) in &shapes {
            let (across, along) = (direction.cross(dot - middle).abs(), direction.dot(dot - middle).abs());
            if across < CLEARANCE {
                let beyond = Pair { x: across, y: (along - half).max(0.0) }.length();
                total += 3.0 * near_miss(beyond, CLEARANCE) + 2.0 * near_miss((across + along) / half, 0.28);
            }
        }

        let off_circle = |&(center, radius): &(Pair, f64)| ((dot - center).length() - radius).abs();
        total += circles.iter().map(|circle| 3.0 * near_miss(off_circle(circle), CLEARANCE)).sum::<f64>();
    }
    for (place, &(center, radius)) in circles.iter().enumerate() {
        for &(other, other_radius) in &circles[..place] {
            total += 3.0 * near_miss((center - other).length() + (radius - other_radius).abs(), 0.15);
            total += two_circles([(center, radius), (other, other_radius)], dots) / circles.len() as f64;
        }
        for &ends in strokes {
            let apart = center.distance_to_segment(ends);
            total += near_miss((apart - radius).abs(), 0.04) + near_miss(apart / radius, 0.25);
        }
    }
    total
}

/// Circles that nearly touch, are nearly equal, or cross where no point is.
fn two_circles(circles @ [(center, radius), (other, other_radius)]: [(Pair, f64); 2], dots: &[Pair]) -> f64 {
    let (apart, difference, sum) =
        ((center - other).length(), (radius - other_radius).abs(), radius + other_radius);
    let is_on_both = |&dot: &Pair| {
        circles.iter().all(|&(center, radius)| ((dot - center).length() - radius).abs() < EXACT)
    };
    let cross_for_nothing =
        (difference + EXACT..sum - EXACT).contains(&apart) && !dots.iter().any(is_on_both);
    4.0 * near_miss((apart - difference).abs().min((apart - sum).abs()), 0.2)
        + 2.0 * near_miss(difference, 0.12 * sum)
        + if cross_for_nothing { 3.0 } else { 0.0 }
}

/// Strokes that are nearly parallel, perpendicular or equally long.
fn slants(strokes: &[[Pair; 2]]) -> f64 {
    let vectors = strokes.iter().map(|&[from, to]| ((to - from).unit(), (to - from).length()));
    let directions: Vec<(Pair, f64)> = vectors.filter(|(unit, _)| unit.is_finite()).collect();
    let mut total = 0.0;
    for (place, &(direction, length)) in directions.iter().enumerate() {
        for &(other, other_length) in &directions[..place] {
            total += 1.2 * near_miss(direction.cross(other).abs(), 0.25)
                + 0.4 * near_miss(direction.dot(other).abs(), 0.12)
                + 0.25 * near_miss((length - other_length).abs(), 0.04 * (length + other_length));
        }
    }
    total * (12.0 / directions.len().max(12) as f64)
}

/// The textbook's general triangle is large, acute, and plainly not isosceles.
fn triangle(corners: &[Pair]) -> f64 {
    let angle = |k: usize| {
        (corners[(k + 1) % 3] - corners[k]).angle_with(corners[(k + 2) % 3] - corners[k]).to_degrees()
    };
    let mut angles = [0, 1, 2].map(angle);
    angles.sort_by(f64::total_cmp);
    let [least, middle, greatest] = angles;
    let area = (corners[1] - corners[0]).cross(corners[2] - corners[0]).abs() / 2.0;
    40.0 * shortfall(least, 42.0)
        + 4.0 * (shortfall(middle - least, 11.0) + shortfall(greatest - middle, 11.0))
        + 3.0 * shortfall((greatest - 90.0).abs(), 12.0)
        + ((greatest - 80.0) / 10.0).clamp(0.0, 2.5)
        + 4.0 * shortfall(area.sqrt(), 0.6)
}

/// A conic is best a plain ellipse, neither thin nor round, and none may bend too sharply or too little.
fn conic(latus: f64, roundness: f64) -> f64 {
    let is_hyperbola = roundness < -EXACT;
    let shape = near_miss(roundness.abs(), 0.35) + near_miss(1.0 - roundness, 0.5);
    let opening = if is_hyperbola { 1.0 + shortfall(-1.0 / roundness, 0.5) } else { 0.0 };
    25.0 * shortfall(latus, 0.17) + 10.0 * (shape + opening + shortfall(1.0 / latus, 2.0))
}

/// Two triangles with no corner in common are best side by side.
fn overlap(first: &[Pair], second: &[Pair]) -> f64 {
    if first.iter().any(|&corner| second.iter().any(|&other| (corner - other).length() < EXACT)) {
        return 0.0;
    }
    let beyond_a_side = |own: &[Pair], other: &[Pair]| {
        let gap = |k: usize| {
            let along = (own[(k + 1) % 3] - own[k]).unit();
            let outward = -along.cross(own[(k + 2) % 3] - own[k]).signum();
            other.iter().map(|&corner| outward * along.cross(corner - own[k])).fold(f64::INFINITY, f64::min)
        };
        (0..3).map(gap).fold(f64::NEG_INFINITY, f64::max)
    };
    let gap = beyond_a_side(first, second).max(beyond_a_side(second, first));
    if gap < 0.0 { 4.0 - 8.0 * gap } else { 0.0 }
}

fn disorder(row: &[Pair]) -> f64 {
    6.0 * row.windows(3).filter(|three| (three[1] - three[0]).dot(three[2] - three[1]) < 0.0).count() as f64
}

/// Points of a circle go once around it, in their order.
fn ring(points: &[Pair]) -> f64 {
    let side = |k: usize| points[(k + 1) % points.len()] - points[k % points.len()];
    let turning: f64 = (0..points.len()).map(|k| side(k).angle_with(side(k + 1))).sum();
    polygon(points) + if turning > TAU + 0.01 { 40.0 + 10.0 * turning } else { 0.0 }
}

/// A polygon is best convex, with no corner nearly flat or right and no two sides nearly equal.
fn polygon(corners: &[Pair]) -> f64 {
    let side = |k: usize| corners[(k + 1) % corners.len()] - corners[k % corners.len()];
    let sense: f64 = (0..corners.len()).map(|k| corners[k].cross(side(k))).sum();
    let corner = |k: usize| {
        let (before, after) = (side(k), side(k + 1));
        let turn = before.unit().cross(after.unit()) * sense.signum();
        let unequal = (before.length() / after.length()).ln().abs();
        8.0 * shortfall(turn.max(-0.2), 0.5)
            + near_miss(before.unit().dot(after.unit()).abs(), 0.2)
            + near_miss(unequal, 0.25)
    };
    let total: f64 = (0..corners.len()).map(corner).sum();
    if total.is_nan() { 100.0 } else { total + 3.0 * shortfall((sense.abs() / 2.0).sqrt(), 0.7) }
}
