//! Takes a sketch to the page. All of it is computed on the tape, so that the live page can compute it again.

use std::f64::consts::TAU;

use super::labels::{self, Request};
use super::{Element, Form, Name, Scene, live, readings};
use crate::budget::{Budget, Stop};
use crate::figure::drawing::{
    Bounds, Branch, Drawing, Layer, Mark, Number, Pair, Posture, Role, Sketch, Spot,
};
use crate::geometry::ObjectId;
use crate::sort::Sort;

const MARGIN: f64 = 32.0;
const LEAST_SIZE: Pair = Pair { x: 240.0, y: 160.0 };
const RIGHT_ANGLE: f64 = 8.5;
/// The room that ticks want about them.
const CLEARANCE: f64 = 16.0;
const ARC_RADIUS: f64 = 22.0;
const ARC_SEGMENTS: usize = 12;
/// Between the strokes of one mark.
const SPACING: f64 = 3.6;

/// From the plane of the figure to the page.
struct Page<'t> {
    posture: Posture,
    scale: f64,
    shift: Spot<'t>,
    size: Pair,
    /// What ticks and arrowheads keep clear of: the dots, others of their kind, and strokes that cross theirs.
    taken: Vec<Pair>,
    strokes: Vec<[Pair; 2]>,
}

/// A label with the places that it may stand beside.
struct Tag<'t> {
    name: Name,
    anchors: Vec<Spot<'t>>,
    layer: Layer,
}

pub fn lay_out(drawing: &Drawing, budget: &Budget) -> Result<Scene, Stop> {
    let sketch = Sketch::of(drawing, budget)?;
    let construction = &drawing.theorem.construction;
    let name = |ids: &[ObjectId]| {
        Some(Name::of(ids.iter().filter_map(|&id| construction[id].name.as_deref())))
            .filter(|name| !name.0.is_empty())
    };
    let widest =
        sketch.dots.iter().filter_map(|dot| name(&dot.objects)).map(|name| name.width()).fold(0.0, f64::max);
    let mut page = Page::new(drawing, &sketch, widest);
    let (mut elements, mut tags) = (Vec::new(), Vec::new());
    let mut tag =
        |name: Option<Name>, anchors, layer| tags.extend(name.map(|name| Tag { name, anchors, layer }));
    for circle in &sketch.circles {
        let (center, radius) = (page.point(circle.center), circle.radius * page.scale);
        elements.push(Element {
            form: Form::Circle,
            layer: circle.layer,
            points: vec![center, [radius; 2].into()],
        });
        let around = (0..12)
            .map(|k| center + drawing.tape.spot(Pair::at_angle(TAU * (f64::from(k) + 0.5) / 12.0)) * radius);
        tag(name(circle.object.as_slice()), around.collect(), circle.layer);
    }
    let arcs = sketch.arcs.iter().map(|arc| {
        (vec![arc.points.iter().map(|&point| page.point(point)).collect()], arc.layer, arc.object)
    });
    let conics = sketch.conics.iter().map(|conic| (page.branches(conic.branch), conic.layer, conic.object));
    for (polylines, layer, object) in arcs.chain(conics) {
        let anchors = page.spread_over(&polylines);
        tag(name(object.as_slice()).filter(|_| !anchors.is_empty()), anchors, layer);
        elements.extend(polylines.into_iter().map(|points| Element { form: Form::Stroke, layer, points }));
    }
    for stroke in &sketch.strokes {
        let [from, to] = stroke.ends.map(|end| page.point(end));
        elements.push(Element { form: Form::Stroke, layer: stroke.layer, points: vec![from, to] });
        let along = [0.97, 0.03, 0.85, 0.15, 0.7, 0.3].into_iter().map(|part| from + (to - from) * part);
        tag(name(stroke.object.as_slice()), along.collect(), stroke.layer);
    }
    for (place, (mark, layer)) in sketch.marks.iter().enumerate() {
        budget.spend(1000 + (place + 8 * sketch.strokes.len()) as u64)?;
        let form = if matches!(mark, Mark::Region(_)) { Form::Region } else { Form::Mark };
        let lines = page.mark(mark, &sketch.marks[..place]);
        elements.extend(lines.into_iter().map(|points| Element {
            form: form.clone(),
            layer: *layer,
            points,
        }));
    }
    for dot in &sketch.dots {
        let (at, name) = (page.point(dot.at), name(&dot.objects));
        let radius = if name.is_some() || dot.is_in_claim { 2.9 } else { 2.1 };
        let layer = if dot.is_in_claim { Layer { role: Role::Claim, ..dot.layer } } else { dot.layer };
        elements.push(Element { form: Form::Dot { radius }, layer, points: vec![at] });
        tag(name, vec![at], layer);
    }
    elements.order_by_key(|element| {
        (element.form != Form::Region, matches!(element.form, Form::Dot { .. }), element.layer.role)
    });

    let values = |spots: &[Spot]| spots.iter().map(|spot| spot.value()).collect::<Vec<_>>();
    let fixed = |elements: &[Element<Number>]| -> Vec<Element> {
        elements
            .iter()
            .map(|it| Element { form: it.form.clone(), layer: it.layer, points: values(&it.points) })
            .collect()
    };
    let requests: Vec<_> =
        tags.iter().map(|tag| Request { name: tag.name.clone(), anchors: values(&tag.anchors) }).collect();
    let places = labels::place(&requests, &fixed(&elements), page.size, budget)?;
    for (Tag { name, anchors, layer }, (anchor, offset)) in tags.into_iter().zip(places) {
        elements.push(Element {
            form: Form::Label(name),
            layer,
            points: vec![anchors[anchor] + drawing.tape.spot(offset)],
        });
    }
    let readings = readings::of(drawing);
    let handles = sketch.dots.iter().map(|dot| (page.point(dot.at), dot));
    let live = live::Live::new(drawing, &elements, &readings, handles);
    let readings = readings.into_iter().map(|reading| reading.map(Number::value)).collect();
    let claims_hold = drawing.claims_hold();
    Ok(Scene {
        size: page.size,
        axes: [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(|at| page.point(drawing.tape.spot(at.into())).value()),
        elements: fixed(&elements),
        claims_hold,
        caption: None,
        case: None,
        readings,
        live,
    })
}

impl<'t> Page<'t> {
    fn new(drawing: &'t Drawing, sketch: &Sketch<'t>, widest_label: f64) -> Self {
        let posture = sketch.posture(drawing);
        let view = |spot: Spot| posture.apply(spot.value());
        let spots =
            sketch.dots.iter().map(|dot| dot.at).chain(sketch.strokes.iter().flat_map(|stroke| stroke.ends));
        let discs =
            sketch.circles.iter().map(|circle| Bounds::of_disc(view(circle.center), circle.radius.value()));
        let conics =
            sketch.conics.iter().map(|conic| Branch::from_parts(conic.branch.parts().map(Number::value)));
        let curves: Vec<_> = discs.chain(conics.map(|conic| conic.in_posture(&posture).bounds())).collect();
        let bounds =
            Bounds::of(spots.map(view).filter(|at| at.is_finite())).with_curves(&curves, sketch.dots.len());
        // A figure of many points gets more room.
        let height = (250.0 + 11.0 * sketch.dots.len() as f64).clamp(300.0, 520.0);
        let scale = Some(height / bounds.frame_height()).filter(|scale| scale.is_normal()).unwrap_or(1.0);
        let margins = Pair { x: MARGIN.max(widest_label + 12.0), y: MARGIN };
        let wanted = (bounds.extent() * scale).map(|side| side.min(2.0 * height)) + margins * 2.0;
        let size = Pair { x: wanted.x.max(LEAST_SIZE.x), y: wanted.y.max(LEAST_SIZE.y) }.map(f64::ceil);
        let middle = Some((bounds.low + bounds.high) * (0.5 * scale))
            .filter(|middle| middle.is_finite())
            .unwrap_or_default();
        let shift = drawing.tape.spot(size * 0.5 - Pair { x: middle.x, y: -middle.y });
        let mut page = Page { posture, scale, shift, size, taken: Vec::new(), strokes: Vec::new() };
        page.taken = sketch.dots.iter().map(|dot| page.point(dot.at).value()).collect();
        page.strokes =
            sketch.strokes.iter().map(|stroke| stroke.ends.map(|end| page.point(end).value())).collect();
        page
    }

    /// A vector as it points on the page, at its own length.
    fn direction(&self, vector: Spot<'t>) -> Spot<'t> {
        let turned = vector.times(self.posture.turn.map(|part| vector.x.constant(part)));
        Pair { x: if self.posture.is_mirrored { -turned.x } else { turned.x }, y: -turned.y }
    }

    fn point(&self, at: Spot<'t>) -> Spot<'t> {
        self.direction(at) * self.scale + self.shift
    }

    /// Both branches of a conic, as far as the page may show them.
    fn branches(&self, branch: Branch<Number<'t>>) -> Vec<Vec<Spot<'t>>> {
        let (vertex, axis) = (self.point(branch.vertex), self.direction(branch.axis));
        let first = Branch { vertex, axis, latus: branch.latus * self.scale, ..branch };
        let middle = (self.size * 0.5).map(|part| vertex.x.constant(part));
        let polyline =
            |own: Branch<Number<'t>>| own.polyline((own.vertex - middle).length() + self.size.length() / 2.0);
        vec![polyline(first), polyline(first.opposite())]
    }

    /// A dozen or so of the points that are on the page.
    fn spread_over(&self, polylines: &[Vec<Spot<'t>>]) -> Vec<Spot<'t>> {
        let is_shown = |point: &&Spot| {
            let Pair { x, y } = point.value();
            (0.0..self.size.x).contains(&x) && (0.0..self.size.y).contains(&y)
        };
        let shown: Vec<Spot> = polylines.iter().flatten().filter(is_shown).copied().collect();
        let step = shown.len() / 12 + 1;
        shown.into_iter().skip(step / 2).step_by(step).collect()
    }

    /// The lines of a mark.
    fn mark(&mut self, mark: &Mark<'t>, earlier: &[(Mark<'t>, Layer)]) -> Vec<Vec<Spot<'t>>> {
        match *mark {
            Mark::Region(ref corners) => vec![corners.iter().map(|&corner| self.point(corner)).collect()],
            Mark::RightAngle { vertex, arms } => {
                let (vertex, [u, v]) =
                    (self.point(vertex), arms.map(|arm| self.direction(arm) * RIGHT_ANGLE));
                vec![vec![vertex + u, vertex + u + v, vertex + v]]
            }
            Mark::Ticks { ends, count } => {
                self.along(ends, count, &[0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75], |at, ahead| {
                    vec![at + ahead.quarter_turn() * 4.5, at - ahead.quarter_turn() * 4.5]
                })
            }
            Mark::Parallel { ends, count } => {
                self.along(ends, count, &[0.56, 0.4, 0.66, 0.3, 0.76], |at, ahead| {
                    let wing = |side: f64| at - ahead * 3.5 + ahead.quarter_turn() * side;
                    vec![wing(4.2), at + ahead * 3.5, wing(-4.2)]
                })
            }
            Mark::Arcs { vertex, arms, count } => {
                let is_here = |(other, _): &&(Mark, Layer)| matches!(other, Mark::Arcs { vertex: at, .. } if (at.value() - vertex.value()).length() * self.scale < 1.0);
                let [from, to] = arms.map(|arm| self.direction(arm));
                let sweep = from.angle_to(to);
                // Arcs at one vertex differ in radius, or they would read as one; a narrow angle needs a wide one.
                let stagger = 4.5 * (earlier.iter().filter(is_here).count() % 3) as f64;
                let radius = (11.0 / sweep.value().abs()).clamp(ARC_RADIUS, 1.8 * ARC_RADIUS) + stagger;
                let (vertex, step) = (self.point(vertex), (sweep / ARC_SEGMENTS as f64).direction());
                let spokes =
                    std::iter::successors(Some(from), |spoke| Some(spoke.times(step))).take(ARC_SEGMENTS + 1);
                (0..count)
                    .map(|k| {
                        spokes.clone().map(|spoke| vertex + spoke * (radius + SPACING * k as f64)).collect()
                    })
                    .collect()
            }
        }
    }

    /// Repeats a small figure at the first of some parts of a segment that is clear, or else at the clearest.
    fn along(
        &mut self,
        ends: [Spot<'t>; 2],
        count: usize,
        parts: &[f64],
        figure: impl Fn(Spot<'t>, Spot<'t>) -> Vec<Spot<'t>>,
    ) -> Vec<Vec<Spot<'t>>> {
        let [from, to] = ends.map(|end| self.point(end));
        let ahead = (to - from).unit();
        let room = |part: &&f64| {
            let at = from.value() + (to.value() - from.value()) * **part;
            let crossing = self.strokes.iter().filter(|[a, b]| (*b - *a).cross(ahead.value()).abs() > 1.0);
            let to_strokes = crossing.map(|&ends| 1.5 * at.distance_to_segment(ends));
            self.taken.iter().map(|&other| (other - at).length()).chain(to_strokes).fold(CLEARANCE, f64::min)
        };
        let part = parts.iter().min_by(|a, b| room(b).total_cmp(&room(a))).map_or(0.5, |part| *part);
        let middle = from + (to - from) * part;
        self.taken.push(middle.value());
        (0..count)
            .map(|k| figure(middle + ahead * (SPACING * (k as f64 - (count as f64 - 1.0) / 2.0)), ahead))
            .collect()
    }
}
