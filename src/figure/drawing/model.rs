//! All figures of a theorem, as a program from parameters to the places of its objects.

use super::conic::Quadric;
use super::pair::Pair;
use super::program::{Program, Register};
use crate::figure::Place;
use crate::geometry::ObjectId;

/// Where an object is.
#[derive(Clone, Copy, Debug)]
pub enum Site<T> {
    Point(Pair<T>),
    /// The direction has length 1.
    Line {
        anchor: Pair<T>,
        direction: Pair<T>,
    },
    Circle {
        center: Pair<T>,
        radius: T,
    },
    Conic(Quadric<T>),
    /// A number, or an angle in degrees.
    Value(T),
    None,
}

impl<T> Site<T> {
    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Site<U> {
        match self {
            Site::Point(at) => Site::Point(at.map(change)),
            Site::Line { anchor, direction } => {
                Site::Line { anchor: anchor.map(&mut change), direction: direction.map(change) }
            }
            Site::Circle { center, radius } => {
                Site::Circle { center: center.map(&mut change), radius: change(radius) }
            }
            Site::Conic(quadric) => Site::Conic(quadric.map(change)),
            Site::Value(value) => Site::Value(change(value)),
            Site::None => Site::None,
        }
    }
}

impl From<Place> for Site<f64> {
    fn from(place: Place) -> Self {
        match place {
            Place::Point(at) => Site::Point(at.into()),
            Place::Line { anchor, direction } => {
                Site::Line { anchor: anchor.into(), direction: Pair::from(direction).unit() }
            }
            Place::Circle { center, radius } => Site::Circle { center: center.into(), radius },
            Place::Conic { anchor, mean, skew, normal } => {
                Site::Conic(Quadric { anchor: anchor.into(), mean, skew: skew.into(), normal: normal.into() })
            }
            Place::Value(value) => Site::Value(value),
            Place::None => Site::None,
        }
    }
}

/// What a parameter measures, which tells how to sample it and how far a small step is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// A coordinate, a distance along a line, or a free number.
    Length,
    /// A radius.
    PositiveLength,
    /// How far a point is from the first to the second point of its line.
    Fraction,
    Radians,
    /// 1 or -1, for one of two roots.
    Choice,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub sort: Sort,
    /// The index of the object that it places.
    pub owner: usize,
    /// Whether its object is the last that an equation depends on, and so the first to give way to it.
    pub yields: bool,
}

impl Parameter {
    /// A change that moves its object about as far as a figure of this size is wide.
    pub fn stride(&self, size: f64) -> f64 {
        match self.sort {
            Sort::Length | Sort::PositiveLength => size,
            Sort::Fraction => 0.7,
            Sort::Radians => 1.5,
            Sort::Choice => 0.0,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Model {
    /// Its outputs are all that the sites refer to.
    pub program: Program,
    pub parameters: Vec<Parameter>,
    /// One for each object that can be built, by places in the program's outputs.
    pub sites: Vec<Site<usize>>,
    pub may_turn: bool,
    pub may_mirror: bool,
    /// The sizes that its figures are likely to have.
    pub sizes: Vec<f64>,
}

impl Model {
    pub fn site(&self, id: impl Into<ObjectId>) -> Site<Register> {
        self.sites
            .get(id.into().index())
            .map_or(Site::None, |site| site.map(|output| self.program.outputs[output]))
    }

    pub fn site_in(&self, id: impl Into<ObjectId>, registers: &[f64]) -> Site<f64> {
        self.site(id).map(|register| registers[register as usize])
    }

    pub fn points_in(&self, registers: &[f64]) -> Vec<Pair> {
        let point =
            |site: &Site<usize>| match site.map(|output| registers[self.program.outputs[output] as usize]) {
                Site::Point(at) => Some(at),
                _ => None,
            };
        self.sites.iter().filter_map(point).collect()
    }

    /// The model of the first `count` objects alone.
    pub fn first_objects(&self, count: usize) -> Model {
        let mut model = self.clone();
        model.sites.truncate(count);
        model.program.checks.retain(|check| check.owner < count);
        model
    }

    /// The places of the parameters of one object.
    pub fn parameters_of(&self, id: ObjectId) -> impl Iterator<Item = usize> {
        (0..self.parameters.len()).filter(move |&place| self.parameters[place].owner == id.index())
    }
}

/// One figure of a model.
#[derive(Clone, Debug)]
pub struct Figure {
    pub parameters: Vec<f64>,
    /// About how large it is.
    pub size: f64,
}
