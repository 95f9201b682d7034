//! Which way up a figure is shown, and how much of it.

use super::pair::{Bounds, Pair};

/// The widest frame, as a multiple of its height.
const ASPECT: f64 = 1.3;
/// A curve that would shrink the points by more than this is cut off.
const MAX_SHRINKING: f64 = 2.2;
/// None is cut off if that would gain no more than this.
const LITTLE_MORE: f64 = 1.25;

/// A turn, and then perhaps a reflection from left to right.
#[derive(Clone, Copy, Debug)]
pub struct Posture {
    pub turn: Pair,
    pub is_mirrored: bool,
}

impl Posture {
    pub const AS_GIVEN: Posture = Posture { turn: Pair { x: 1.0, y: 0.0 }, is_mirrored: false };

    /// Lays a base level with `above` over it, and its first end on the left if a reflection may do that.
    pub fn upright([left, right]: [Pair; 2], above: Pair, may_mirror: bool) -> Posture {
        let along = (right - left).unit();
        let is_below = along.cross(above - left) < -1e-9 * (right - left).length();
        let turn = Pair { x: along.x, y: -along.y } * if is_below { -1.0 } else { 1.0 };
        if turn.is_finite() {
            Posture { turn, is_mirrored: is_below && may_mirror }
        } else {
            Posture::AS_GIVEN
        }
    }

    pub fn apply(&self, at: Pair) -> Pair {
        let turned = at.times(self.turn);
        if self.is_mirrored { Pair { x: -turned.x, y: turned.y } } else { turned }
    }
}

impl Bounds {
    /// The height of the least frame that holds them.
    pub fn frame_height(self) -> f64 {
        (self.extent().x / ASPECT).max(self.extent().y)
    }

    /// Takes in the curves, each by its bounds, that leave the points large enough. Few points need little room.
    pub fn with_curves(self, curves: &[Bounds], point_count: usize) -> Bounds {
        let limit = if point_count < 4 { f64::INFINITY } else { MAX_SHRINKING * self.frame_height() };
        let most = curves.iter().fold(self, |bounds, &curve| {
            Some(bounds.with(curve)).filter(|wider| wider.frame_height() <= limit).unwrap_or(bounds)
        });
        let all = curves.iter().copied().fold(self, Bounds::with);
        if all.frame_height() <= LITTLE_MORE * most.frame_height() { all } else { most }
    }
}
