//! Angles as real numbers of degrees: sums of multiples of single angles.

use std::collections::BTreeMap;

use num_rational::BigRational;
use num_traits::{One, Zero};

use super::turn::Turn;
use crate::geometry::ObjectId;

/// `degrees + Σ factor · single`.
#[derive(Clone)]
pub struct Angle<'s> {
    pub degrees: BigRational,
    /// By the objects that they are the values of.
    pub singles: BTreeMap<ObjectId, (BigRational, Single<'s>)>,
}

#[derive(Clone, Copy)]
pub enum Single<'s> {
    /// In [0°, 180°].
    School(Turn<'s>),
    /// In (−180°, 180°].
    Free(Turn<'s>),
    /// This turn or its opposite, whichever lies in [0°, 180°).
    Directed(Turn<'s>),
}

impl<'s> Single<'s> {
    pub fn turn(self) -> Turn<'s> {
        match self {
            Single::School(turn) | Single::Free(turn) => turn,
            Single::Directed(turn) => {
                Turn { vector: turn.vector * turn.length.reals.sign_of(turn.is_upper()), ..turn }
            }
        }
    }

    pub fn turn_modulo_half(self) -> Turn<'s> {
        let (Single::School(turn) | Single::Free(turn) | Single::Directed(turn)) = self;
        turn
    }
}

impl<'s> Angle<'s> {
    pub fn constant(degrees: BigRational) -> Self {
        Angle { degrees, singles: BTreeMap::new() }
    }

    pub fn single(object: ObjectId, single: Single<'s>) -> Self {
        Angle { degrees: BigRational::zero(), singles: [(object, (BigRational::one(), single))].into() }
    }

    pub fn scaled(&self, scale: &BigRational) -> Self {
        let singles = self.singles.iter().map(|(&id, (factor, single))| (id, (factor * scale, *single)));
        Angle { degrees: &self.degrees * scale, singles: singles.collect() }
    }

    pub fn negated(&self) -> Self {
        self.scaled(&-BigRational::one())
    }

    pub fn plus(&self, other: &Self) -> Self {
        let mut singles = self.singles.clone();
        for (&id, (factor, single)) in &other.singles {
            singles.entry(id).or_insert((BigRational::zero(), *single)).0 += factor;
        }
        Angle { degrees: &self.degrees + &other.degrees, singles }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }
}
