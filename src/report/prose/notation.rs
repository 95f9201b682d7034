//! What a reader must be told of the notation in a theorem.

use crate::geometry::Construction;

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    DirectedAngle,
    SignedRatio,
    SignedArea,
    Power,
}

impl Notation {
    pub fn used_in(construction: &Construction) -> Vec<Notation> {
        use Notation::*;
        let all = [
            (DirectedAngle, "dangle"),
            (SignedRatio, "ratio"),
            (SignedArea, "signed_area"),
            (Power, "power"),
        ];
        let is_called = |builtin| {
            construction.ids().filter_map(|id| construction.as_call(id)).any(|(name, _)| name == builtin)
        };
        all.into_iter().filter_map(|(notation, builtin)| is_called(builtin).then_some(notation)).collect()
    }

    pub fn explanation(self) -> &'static str {
        match self {
            Notation::DirectedAngle => {
                "∡ is a directed angle: the angle through which the first line must turn counter-clockwise to lie along \
                 the second, taken modulo 180°. ∡ABC is the one from the line BA to the line BC. An equation between \
                 directed angles holds whichever side of the vertex the points lie on."
            }
            Notation::SignedRatio => {
                "A signed ratio is positive if its two segments point the same way, and negative if not."
            }
            Notation::SignedArea => {
                "A signed area is positive if the corners run counter-clockwise, and negative if not."
            }
            Notation::Power => {
                "The power of a point is the square of its distance from the centre, less that of the radius."
            }
        }
    }
}
