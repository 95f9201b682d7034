//! Conics in floating point: from their equations to their axes, and from those to polylines.

use super::pair::{Bounds, Pair, Scalar};
use super::posture::Posture;
use super::program::Operator;
use super::tape::{Number, Spot};

/// The segments of a branch on each side of its vertex.
const SEGMENTS: i32 = 36;

/// The points `anchor + v` with `mean·|v|² + skew·v² + 2·normal·v = 0`, where `v²` is a complex square.
#[derive(Clone, Copy, Debug)]
pub struct Quadric<T> {
    pub anchor: Pair<T>,
    pub mean: T,
    pub skew: Pair<T>,
    pub normal: Pair<T>,
}

/// The conic `y² = 2·latus·x − roundness·x²`, with `x` measured from a vertex along the axis through the foci.
/// The one form serves all kinds, so a live figure can pass from one to another.
#[derive(Clone, Copy)]
pub struct Branch<T> {
    pub vertex: Pair<T>,
    /// Has length 1.
    pub axis: Pair<T>,
    /// Half the chord through a focus at a right angle to the axis.
    pub latus: T,
    /// 1 less the square of the eccentricity.
    pub roundness: T,
}

impl<T> Quadric<T> {
    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Quadric<U> {
        Quadric {
            anchor: self.anchor.map(&mut change),
            mean: change(self.mean),
            skew: self.skew.map(&mut change),
            normal: self.normal.map(change),
        }
    }
}

impl<'t> Quadric<Number<'t>> {
    fn applied_to(&self, vector: Spot<'t>) -> Spot<'t> {
        vector * self.mean + self.skew.times(Pair { x: vector.x, y: -vector.y })
    }

    /// The equation at a point, and half its gradient.
    fn at(&self, point: Spot<'t>) -> (Number<'t>, Spot<'t>) {
        let normal = self.applied_to(point - self.anchor) + self.normal;
        ((point - self.anchor).dot(normal + self.normal), normal)
    }

    /// Zero exactly on the conic.
    pub fn distance_to_polar(&self, point: Spot<'t>) -> Number<'t> {
        let (value, normal) = self.at(point);
        value.abs() / normal.length()
    }

    /// The middle of the chord on a line with a direction of length 1, and the square of its half, which is
    /// negative if the line misses the conic.
    pub fn chord(&self, anchor: Spot<'t>, direction: Spot<'t>) -> (Spot<'t>, Number<'t>) {
        let ((constant, normal), leading) = (self.at(anchor), direction.dot(self.applied_to(direction)));
        let middle = -normal.dot(direction) / leading;
        (anchor + direction * middle, middle * middle - constant / leading)
    }

    /// The branch whose vertex is the nearer to the anchor.
    pub fn branch(&self) -> Branch<Number<'t>> {
        // With this sign of the equation, the lesser eigenvalue is that of the axis through the foci.
        let tangent = self.normal.quarter_turn();
        let sign = tangent.dot(self.applied_to(tangent)).sign();
        let (mean, skew, normal) = (self.mean * sign, self.skew * sign, self.normal * sign);
        let (lesser, greater) = (mean - skew.length(), mean + skew.length());
        let axis = (skew.y.with(Operator::Atan2, skew.x) * 0.5).direction().quarter_turn();
        let axis = axis * (-normal.dot(axis).sign() + 0.5).sign();
        let (along, across) = (normal.dot(axis), axis.cross(normal));
        let slope = (along * along + lesser * across * across / greater).root();
        let offset = Pair { x: across * across / greater / (along - slope), y: -across / greater };
        Branch {
            vertex: self.anchor + offset.times(axis),
            axis,
            latus: slope / greater,
            roundness: lesser / greater,
        }
    }
}

impl<T: Scalar> Branch<T> {
    /// The other half of an ellipse, or the other branch of a hyperbola. That of a parabola is not finite.
    pub fn opposite(self) -> Self {
        let to_center = self.axis * (self.latus / self.roundness);
        Branch { vertex: self.vertex + to_center + to_center, axis: self.axis.map(|part| -part), ..self }
    }

    pub fn parts(self) -> [T; 6] {
        [self.vertex.x, self.vertex.y, self.axis.x, self.axis.y, self.latus, self.roundness]
    }

    pub fn from_parts([x, y, u, v, latus, roundness]: [T; 6]) -> Self {
        Branch { vertex: Pair { x, y }, axis: Pair { x: u, y: v }, latus, roundness }
    }
}

impl Branch<f64> {
    pub fn in_posture(self, posture: &Posture) -> Self {
        Branch { vertex: posture.apply(self.vertex), axis: posture.apply(self.axis), ..self }
    }

    /// What shows which conic it is: all of an ellipse, and of others the part about the vertices.
    pub fn bounds(self) -> Bounds {
        let (across, half_axis) = (self.axis.quarter_turn(), self.latus / self.roundness);
        if self.roundness > NEARLY_PARABOLIC {
            let [major, minor] = [self.axis * half_axis, across * (self.latus / self.roundness.sqrt())];
            let extent = Pair { x: major.x.hypot(minor.x), y: major.y.hypot(minor.y) };
            return Bounds::of([self.vertex + major + extent, self.vertex + major - extent]);
        }
        let mut extremes = vec![self.vertex + across * self.latus, self.vertex - across * self.latus];
        extremes.extend(
            (self.roundness < -NEARLY_PARABOLIC).then(|| self.vertex + self.axis * (2.3 * half_axis)),
        );
        Bounds::of(extremes)
    }
}

/// Closer to zero than this, a roundness puts the second vertex out of sight.
const NEARLY_PARABOLIC: f64 = 0.02;

impl<'t> Branch<Number<'t>> {
    /// Goes as far as the minor axis of an ellipse, but not past `reach` from the vertex.
    pub fn polyline(self, reach: Number<'t>) -> Vec<Spot<'t>> {
        let one = reach.constant(1.0);
        let depth = one / (self.roundness / self.latus).with(Operator::Max, one / reach);
        let point = |place: i32| {
            // Even steps across the axis keep the bend at the vertex smooth.
            let x = depth * (f64::from(place) / f64::from(SEGMENTS)).powi(2);
            let y = ((self.latus * 2.0 - self.roundness * x) * x).root();
            let (foot, offset) = (self.vertex + self.axis * x, self.axis.quarter_turn() * y);
            if place < 0 { foot - offset } else { foot + offset }
        };
        (-SEGMENTS..=SEGMENTS).map(point).collect()
    }
}
