//! The parts of each line that matter. Every object and segment on one line shares a carrier.

use super::super::program::Operator;
use super::super::tape::{Number, Spot};
use super::relations::Axis;
use super::{Layer, Role, Sketcher, Stroke};
use crate::budget::{Budget, Stop};
use crate::geometry::ObjectId;

/// How far a line without ends runs past its last points, as a part of the figure's width.
const OVERSHOOT: f64 = 0.09;

const MAX_LINES_WITH_AIDS: usize = 14;

/// A stretch of a line.
struct Piece<'t> {
    /// The least and greatest position.
    range: [Number<'t>; 2],
    ends: [Spot<'t>; 2],
    layer: Layer,
}

impl Piece<'_> {
    fn hides(&self, other: &Piece, slack: f64) -> bool {
        let [[low, high], [other_low, other_high]] =
            [self.range, other.range].map(|range| range.map(Number::value));
        let covers = low <= other_low + slack && other_high <= high + slack;
        covers && self.layer.role >= other.layer.role && self.layer.step <= other.layer.step
    }
}

pub struct Carrier<'t> {
    pub axis: Axis<'t>,
    /// Pieces that end in points.
    spans: Vec<(Vec<Spot<'t>>, Layer)>,
    /// The layers in which it is a line without ends.
    wholes: Vec<Layer>,
    /// The points that it has to reach, each with its step.
    reaches: Vec<(Spot<'t>, usize)>,
    pub name: Option<ObjectId>,
    /// Whether, as a line without ends, it runs on a little past its last points.
    pub overshoots: bool,
}

impl<'t> Carrier<'t> {
    pub fn points(&self) -> Vec<Spot<'t>> {
        let spanned = self.spans.iter().flat_map(|(points, _)| points.iter().copied());
        spanned.chain(self.reaches.iter().map(|(point, _)| *point)).collect()
    }

    /// The least and greatest positions of some points.
    pub fn range(&self, points: &[Spot<'t>]) -> Option<[Number<'t>; 2]> {
        let positions = points.iter().map(|&point| [self.axis.position(point); 2]);
        positions
            .reduce(|[low, high], [next, _]| [low.with(Operator::Min, next), high.with(Operator::Max, next)])
    }

    fn piece(&self, range: [Number<'t>; 2], layer: Layer) -> Piece<'t> {
        Piece { range, ends: range.map(|position| self.axis.at(position)), layer }
    }

    /// The first step at which it is drawn, but not as a mere aid.
    pub fn first_step(&self) -> Option<usize> {
        let layers = self.spans.iter().map(|(_, layer)| layer).chain(&self.wholes);
        layers.filter(|layer| layer.role != Role::Auxiliary).map(|layer| layer.step).min()
    }
}

impl<'t> Sketcher<'t> {
    pub(super) fn carrier(&mut self, axis: Axis<'t>) -> &mut Carrier<'t> {
        let is_same =
            |known: &Carrier| known.axis.is_parallel_to(&axis) && self.lies_on(axis.anchor, &known.axis);
        let place = self.carriers.iter().position(is_same).unwrap_or_else(|| {
            self.carriers.push(Carrier {
                axis,
                spans: Vec::new(),
                wholes: Vec::new(),
                reaches: Vec::new(),
                name: None,
                overshoots: false,
            });
            self.carriers.len() - 1
        });
        &mut self.carriers[place]
    }

    pub(super) fn carrier_through(&self, a: Spot<'t>, b: Spot<'t>) -> Option<&Carrier<'t>> {
        self.carriers.iter().find(|carrier| self.lies_on(a, &carrier.axis) && self.lies_on(b, &carrier.axis))
    }

    /// The line of the first point and another, if there is another.
    pub(super) fn axis_of(&self, points: &[Spot<'t>]) -> Option<Axis<'t>> {
        let far = points.iter().find(|&&point| !self.coincide(point, points[0]))?;
        Some(Axis::through(points[0], *far)).filter(|axis| axis.direction.value().is_finite())
    }

    /// Draws the least segment of the first two points' line that passes all the points.
    pub(super) fn span(&mut self, points: &[Spot<'t>]) {
        if let Some(axis) = self.axis_of(points) {
            let layer = self.layer;
            self.carrier(axis).spans.push((points.to_vec(), layer));
        }
    }

    pub(super) fn outline(&mut self, corners: &[Spot<'t>]) {
        for (place, &corner) in corners.iter().enumerate() {
            self.span(&[corner, corners[(place + 1) % corners.len()]]);
        }
    }

    /// Draws a line through all the points that it has to reach.
    pub(super) fn whole(&mut self, axis: Axis<'t>) {
        let layer = self.layer;
        self.carrier(axis).wholes.push(layer);
    }

    pub(super) fn reach(&mut self, axis: Axis<'t>, point: Spot<'t>) {
        if self.is_in_reach(point) || self.sketch.dots.iter().any(|dot| self.coincide(dot.at, point)) {
            let step = self.layer.step;
            self.carrier(axis).reaches.push((point, step));
        }
    }

    pub(super) fn finish_lines(&mut self, budget: &Budget) -> Result<(), Stop> {
        let (shows_aids, slack) = (self.shows_aids(), 1e-9 * self.size);
        for carrier in std::mem::take(&mut self.carriers) {
            let parts = carrier.spans.len() + carrier.reaches.len();
            budget.spend(10 * (self.sketch.dots.len() + parts * parts) as u64)?;
            let spans = carrier.spans.iter().filter(|(_, layer)| shows_aids || layer.role != Role::Auxiliary);
            let span = |(points, layer): &(Vec<Spot<'t>>, Layer)| {
                let piece = carrier.piece(carrier.range(points)?, *layer);
                Some(Piece { ends: points[..].try_into().unwrap_or(piece.ends), ..piece })
            };
            let mut pieces: Vec<Piece> = spans.filter_map(span).collect();
            let mut extensions = Vec::new();
            if carrier.wholes.is_empty() {
                extensions = self.extensions(&carrier, &pieces);
            } else {
                let range = self.whole_range(&carrier);
                pieces.splice(..0, carrier.wholes.iter().map(|&layer| carrier.piece(range, layer)));
            }
            let mut shown: Vec<Piece> = Vec::new();
            for piece in pieces {
                if !shown.iter().any(|other| other.hides(&piece, slack)) {
                    shown.retain(|other| !piece.hides(other, slack));
                    shown.push(piece);
                }
            }
            let mut object = carrier.name;
            let stroke =
                |Piece { ends, layer, .. }| Stroke { ends, layer, extends: false, object: object.take() };
            self.sketch.strokes.extend(shown.into_iter().map(stroke).chain(extensions));
        }
        Ok(())
    }

    /// Whether the figure has room for the lines that show how its centres are found.
    pub(super) fn shows_aids(&self) -> bool {
        let needed = self.carriers.iter().filter(|carrier| carrier.first_step().is_some()).count();
        self.carriers.len() <= MAX_LINES_WITH_AIDS && self.carriers.len() - needed <= 6
    }

    /// From the nearest piece to each point that the line has to reach. One has no length while its point
    /// lies within the piece, but a live figure may move the point out.
    fn extensions(&self, carrier: &Carrier<'t>, pieces: &[Piece<'t>]) -> Vec<Stroke<'t>> {
        let mut reached: Vec<Spot> = Vec::new();
        let mut extensions = Vec::new();
        // Where a heavy line ends matters, and where a line of the construction does not.
        let is_heavy = pieces.iter().any(|piece| piece.layer.role >= Role::Given);
        let role = if is_heavy { Role::Extension } else { Role::Construction };
        for &(point, step) in &carrier.reaches {
            let is_end = |(points, layer): &(Vec<Spot>, Layer)| {
                layer.role != Role::Auxiliary
                    && layer.step <= step
                    && points.iter().any(|&end| self.coincide(end, point))
            };
            if carrier.spans.iter().any(is_end) || reached.iter().any(|&other| self.coincide(other, point)) {
                continue;
            }
            reached.push(point);
            let position = carrier.axis.position(point);
            let earlier = pieces
                .iter()
                .filter(|Piece { layer, .. }| layer.role != Role::Auxiliary && layer.step <= step);
            let starts = earlier.map(|Piece { range: [low, high], .. }| {
                position.with(Operator::Max, *low).with(Operator::Min, *high)
            });
            let gap = |start: &Number| (start.value() - position.value()).abs();
            if let Some(start) = starts.min_by(|a, b| gap(a).total_cmp(&gap(b))) {
                let ends = [carrier.axis.at(start), point];
                extensions.push(Stroke { ends, layer: Layer { role, step }, extends: true, object: None });
            }
        }
        extensions
    }

    /// A line that has fewer than two points to join runs across the figure.
    fn whole_range(&self, carrier: &Carrier<'t>) -> [Number<'t>; 2] {
        let mut points = carrier.points();
        let mut overshoots = carrier.overshoots;
        if self.axis_of(&points).is_none() {
            points.extend(
                self.sketch.dots.iter().map(|dot| dot.at).filter(|&at| self.lies_on(at, &carrier.axis)),
            );
            overshoots = true;
        }
        let middle = carrier.axis.position(self.drawing.tape.spot(self.middle));
        if self.axis_of(&points).is_none() {
            points.extend([-0.35, 0.35].map(|part| carrier.axis.at(middle + part * self.size)));
        }
        let [low, high] = carrier.range(&points).unwrap_or([middle; 2]);
        if overshoots { [low - OVERSHOOT * self.size, high + OVERSHOOT * self.size] } else { [low, high] }
    }
}
