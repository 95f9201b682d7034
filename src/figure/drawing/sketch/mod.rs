//! What is drawn of a figure: dots, strokes, curves and marks, all as numbers on the tape.
//!
//! It follows from the figures that the wordings of the built-ins spell, and from the incidences, right angles
//! and equal lengths among each object and its inputs. Few built-ins need more, and say so by a `Depiction`.

mod claims;
mod curves;
mod frame;
mod lines;
mod marks;
mod objects;
mod relations;

use std::collections::BTreeSet;

use super::conic::Branch;
use super::pair::{Bounds, Pair};
use super::tape::{Number, Spot};
use super::{Drawing, Posture};
use crate::budget::{Budget, Stop};
use crate::geometry::{Act, ObjectId};

/// Why something is drawn. Later roles lie on top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// Shows how a centre is found.
    Auxiliary,
    /// Carries a side on to a point beyond its ends.
    Extension,
    Construction,
    /// A side of the triangle or polygon that the theorem is about.
    Given,
    Claim,
}

impl Role {
    /// The name of its style.
    pub fn word(self) -> &'static str {
        match self {
            Role::Auxiliary => "auxiliary",
            Role::Extension => "extension",
            Role::Construction => "construction",
            Role::Given => "given",
            Role::Claim => "claim",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layer {
    pub role: Role,
    /// The place of the sentence that brings it in.
    pub step: usize,
}

pub struct Dot<'t> {
    pub at: Spot<'t>,
    /// All the points that are here.
    pub objects: Vec<ObjectId>,
    pub layer: Layer,
    pub is_in_claim: bool,
}

pub struct Stroke<'t> {
    pub ends: [Spot<'t>; 2],
    pub layer: Layer,
    /// Whether it carries a segment on beyond its end.
    pub extends: bool,
    /// The named line that it shows.
    pub object: Option<ObjectId>,
}

pub struct Circle<'t> {
    pub center: Spot<'t>,
    pub radius: Number<'t>,
    pub layer: Layer,
    /// The named circle that it shows.
    pub object: Option<ObjectId>,
}

pub struct Arc<'t> {
    pub points: Vec<Spot<'t>>,
    pub layer: Layer,
    /// The named arc that it shows.
    pub object: Option<ObjectId>,
}

pub struct Conic<'t> {
    pub branch: Branch<Number<'t>>,
    /// The conic behind all its names.
    original: ObjectId,
    pub layer: Layer,
    /// The named conic that it shows.
    pub object: Option<ObjectId>,
}

/// Arms have length 1. Equal lengths have the same count, and so have equal angles.
pub enum Mark<'t> {
    RightAngle {
        vertex: Spot<'t>,
        arms: [Spot<'t>; 2],
    },
    Ticks {
        ends: [Spot<'t>; 2],
        count: usize,
    },
    Arcs {
        vertex: Spot<'t>,
        arms: [Spot<'t>; 2],
        count: usize,
    },
    /// An arrowhead on one of several parallels.
    Parallel {
        ends: [Spot<'t>; 2],
        count: usize,
    },
    /// A polygon whose area is spoken of.
    Region(Vec<Spot<'t>>),
}

#[derive(Default)]
pub struct Sketch<'t> {
    pub dots: Vec<Dot<'t>>,
    pub strokes: Vec<Stroke<'t>>,
    pub circles: Vec<Circle<'t>>,
    pub arcs: Vec<Arc<'t>>,
    pub conics: Vec<Conic<'t>>,
    pub marks: Vec<(Mark<'t>, Layer)>,
    /// The triangles and polygons that the theorem is about.
    pub(super) main_polygons: Vec<Vec<Spot<'t>>>,
    /// Points that are declared together, and read best in that order: on a line, and on a circle without chords.
    pub(super) rows: Vec<Vec<Spot<'t>>>,
    pub(super) rings: Vec<Vec<Spot<'t>>>,
    /// The ends of the side to lay level, and a point to have above it.
    pub(super) base: Option<[Spot<'t>; 3]>,
}

/// A sketch in the making.
struct Sketcher<'t> {
    drawing: &'t Drawing<'t>,
    sketch: Sketch<'t>,
    carriers: Vec<lines::Carrier<'t>>,
    notes: marks::Notes<'t>,
    /// The points that only give lines their direction.
    bearings: BTreeSet<ObjectId>,
    /// The curves that are not drawn.
    scaffolding: BTreeSet<ObjectId>,
    /// The claims and quantities that are drawn already.
    shown: BTreeSet<(ObjectId, Role)>,
    /// Lines that go on to the side between two points, if that side is drawn.
    cevians: Vec<(relations::Axis<'t>, [Spot<'t>; 2], Layer)>,
    /// The first that a translation makes, and its step.
    parallelogram: Option<([Spot<'t>; 4], usize)>,
    /// A point, a pivot and the image, for each turn by a right angle.
    quarter_turns: Vec<[Spot<'t>; 3]>,
    /// The width of the figure.
    size: f64,
    middle: Pair,
    /// The layer of what is drawn now.
    layer: Layer,
}

impl<'t> Sketch<'t> {
    pub fn of(drawing: &'t Drawing, budget: &Budget) -> Result<Self, Stop> {
        let ids = || drawing.theorem.construction.ids().take(drawing.model.sites.len());
        let bearings = objects::bearings(&drawing.theorem.construction);
        let points: Vec<Pair> = ids()
            .filter(|id| !bearings.contains(id))
            .filter_map(|id| Some(drawing.point(id)?.value()))
            .collect();
        let mut sketcher = Sketcher {
            drawing,
            sketch: Sketch::default(),
            carriers: Vec::new(),
            notes: marks::Notes::default(),
            bearings,
            scaffolding: objects::scaffolding(drawing.theorem),
            shown: BTreeSet::new(),
            cevians: Vec::new(),
            parallelogram: None,
            quarter_turns: Vec::new(),
            size: Some(Bounds::of(points.iter().copied()).longer_side())
                .filter(|size| size.is_normal())
                .unwrap_or(drawing.figure.size),
            middle: Pair::mean(&points),
            layer: Layer { role: Role::Construction, step: 0 },
        };
        let mut objects = ids().peekable();
        for (step, sentence) in drawing.theorem.sentences.iter().enumerate() {
            let last = sentence.act.objects().into_iter().max();
            while let Some(id) = objects.next_if(|&id| Some(id) <= last) {
                budget.spend(200 + 40 * (sketcher.sketch.dots.len() + sketcher.carriers.len()) as u64)?;
                sketcher.layer = Layer { role: Role::Construction, step };
                match (&sentence.act, drawing.point(id)) {
                    // The marks of a named figure say more than the steps that find its corners.
                    (Act::Polygon(_), Some(at)) => sketcher.dot(at).objects.push(id),
                    _ => sketcher.object(id),
                }
            }
            if last.is_some_and(|last| last.index() < drawing.model.sites.len()) {
                sketcher.sentence(&sentence.act, step, budget)?;
            }
        }
        sketcher.sequences();
        sketcher.frame();
        sketcher.finish_objects();
        sketcher.finish_marks();
        sketcher.finish_lines(budget)?;
        Ok(sketcher.sketch)
    }

    pub fn posture(&self, drawing: &Drawing) -> Posture {
        match self.base.filter(|_| !drawing.is_pinned).map(|base| base.map(Spot::value)) {
            Some([left, right, above]) => Posture::upright([left, right], above, drawing.model.may_mirror),
            None => Posture::AS_GIVEN,
        }
    }
}

impl Sketcher<'_> {
    /// Draws in another role for a while.
    fn in_role(&mut self, role: Role, draw: impl FnOnce(&mut Self)) {
        let before = std::mem::replace(&mut self.layer.role, role);
        draw(self);
        self.layer.role = before;
    }
}
