//! Puts each label where it is clear of ink and of other labels, and plainly belongs to its object.

use std::f64::consts::TAU;

use super::{Element, Form, Name};
use crate::budget::{Budget, Stop};
use crate::figure::drawing::{Pair, Role};

const DIRECTIONS: usize = 24;
/// From a point to the edge of its label, in pixels.
const GAPS: [f64; 4] = [6.0, 9.0, 13.0, 19.0];
/// The side of the cells in which ink is recorded.
const CELL: f64 = 2.0;

pub struct Request {
    pub name: Name,
    /// The places that it may stand beside: a point, or several places of a line or circle.
    pub anchors: Vec<Pair>,
}

/// The room that a label takes.
#[derive(Clone, Copy)]
struct Room {
    center: Pair,
    half: Pair,
}

impl Room {
    fn distance_to(&self, other: &Room) -> f64 {
        let gap = (self.center - other.center).map(f64::abs) - self.half - other.half;
        if gap.x.max(gap.y) < 0.0 { gap.x.max(gap.y) } else { gap.map(|part| part.max(0.0)).length() }
    }

    fn at(center: Pair) -> Room {
        Room { center, half: Pair::default() }
    }
}

/// How heavy the ink is in each cell of the page.
struct Ink {
    columns: usize,
    cells: Vec<f64>,
}

impl Ink {
    fn of(elements: &[Element], size: Pair) -> Ink {
        let [columns, rows] = size.parts().map(|side| (side / CELL) as usize + 1);
        let mut ink = Ink { columns, cells: vec![0.0; columns * rows] };
        let steps = |length: f64| (length.min(8000.0) / CELL) as usize + 1;
        for Element { form, layer, points } in elements.iter().filter(|element| element.is_visible()) {
            let weight = if layer.role == Role::Auxiliary { 0.5 } else { 1.0 };
            if let (Form::Circle, &[center, Pair { x: radius, .. }]) = (form, &points[..]) {
                let count = steps(TAU * radius);
                (0..count).for_each(|k| {
                    ink.put(center + Pair::at_angle(TAU * k as f64 / count as f64) * radius, weight)
                });
            }
            for ends in points.windows(2).filter(|_| matches!(form, Form::Stroke | Form::Mark)) {
                let count = steps((ends[1] - ends[0]).length());
                (0..=count)
                    .for_each(|k| ink.put(ends[0] + (ends[1] - ends[0]) * (k as f64 / count as f64), weight));
            }
        }
        ink
    }

    fn put(&mut self, at: Pair, weight: f64) {
        let [column, row] = at.parts().map(|part| (part / CELL).round());
        if column >= 0.0
            && row >= 0.0
            && column < self.columns as f64
            && row < self.cells.len() as f64
            && let Some(cell) = self.cells.get_mut(row as usize * self.columns + column as usize)
        {
            *cell = cell.max(weight);
        }
    }

    fn near(&self, at: Pair, reach: Pair) -> Vec<(Pair, f64)> {
        let range = |middle: f64, reach: f64, count: usize| {
            ((middle - reach) / CELL) as usize..(((middle + reach) / CELL) as usize).min(count)
        };
        let rows = range(at.y, reach.y, self.cells.len() / self.columns);
        let cells = rows.flat_map(|row| range(at.x, reach.x, self.columns).map(move |column| (column, row)));
        let weighed = cells.map(|(column, row)| {
            (Pair { x: column as f64 * CELL, y: row as f64 * CELL }, self.cells[row * self.columns + column])
        });
        weighed.filter(|(_, weight)| *weight > 0.0).collect()
    }
}

struct Candidate {
    anchor: usize,
    room: Room,
    /// All but the cost of other labels.
    cost: f64,
}

/// For each request, the anchor chosen and the way from it to the middle of the label's baseline.
pub fn place(
    requests: &[Request],
    elements: &[Element],
    size: Pair,
    budget: &Budget,
) -> Result<Vec<(usize, Pair)>, Stop> {
    let ink = Ink::of(elements, size);
    let dots: Vec<Pair> = elements
        .iter()
        .filter(|element| matches!(element.form, Form::Dot { .. }))
        .map(|dot| dot.points[0])
        .collect();
    let mut options = Vec::new();
    for request in requests {
        options.push(candidates(request, &ink, &dots, size, budget)?);
    }
    let mut chosen: Vec<Option<&Candidate>> = vec![None; requests.len()];
    for _ in 0..3 {
        for (label, candidates) in options.iter().enumerate() {
            budget.spend((candidates.len() * chosen.len()) as u64)?;
            chosen[label] = None;
            let cost = |candidate: &Candidate| {
                let crowding = chosen
                    .iter()
                    .flatten()
                    .map(|other| (7.0 - candidate.room.distance_to(&other.room)).max(0.0));
                candidate.cost + crowding.map(|overlap| 0.8 * overlap * overlap).sum::<f64>()
            };
            let costs = candidates.iter().map(|candidate| (cost(candidate), candidate));
            chosen[label] = costs.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, candidate)| candidate);
        }
    }
    let offset = |(request, chosen): (&Request, Option<&Candidate>)| {
        let [rise, drop] = request.name.rise_and_drop();
        let to_baseline = Pair { x: 0.0, y: (rise - drop) / 2.0 };
        chosen.map_or((0, to_baseline), |best| {
            (best.anchor, best.room.center - request.anchors[best.anchor] + to_baseline)
        })
    };
    Ok(requests.iter().zip(chosen).map(offset).collect())
}

fn candidates(
    request: &Request,
    ink: &Ink,
    dots: &[Pair],
    size: Pair,
    budget: &Budget,
) -> Result<Vec<Candidate>, Stop> {
    let [rise, drop] = request.name.rise_and_drop();
    let half = Pair { x: request.name.width() / 2.0, y: (rise + drop) / 2.0 };
    let is_point = request.anchors.len() == 1;
    let (gaps, apart) = if is_point { (&GAPS[..], 5.0) } else { (&GAPS[..1], 16.0) };
    let mut candidates = Vec::new();
    for (anchor, &at) in request.anchors.iter().enumerate() {
        let near = ink.near(at, half.map(|side| 2.0 * side + gaps[gaps.len() - 1] + 8.0));
        budget.spend((DIRECTIONS * gaps.len() * (near.len() + dots.len())) as u64)?;
        let outward = (at - size * 0.5) * (1.0 / (at - size * 0.5).length().max(1.0));
        for (turn, &gap) in (0..DIRECTIONS).flat_map(|turn| gaps.iter().map(move |gap| (turn, gap))) {
            let direction = Pair::at_angle(TAU * turn as f64 / DIRECTIONS as f64);
            // Letters have round corners, so the room is taken to be an ellipse for its distance from the point.
            let edge = 1.1 / Pair { x: direction.x / half.x, y: direction.y / half.y }.length();
            let room = Room { center: at + direction * (edge + gap), half };
            let inked = near.iter().map(|&(cell, weight)| {
                let distance = room.distance_to(&Room::at(cell));
                weight * if distance < 1.0 { 4.0 } else { 0.6 * (1.0 - distance / 9.0).max(0.0).powi(2) }
            });
            // A label as near to another dot as to its own could be taken for the other's.
            let rivals = dots.iter().filter(|&&dot| (dot - at).length() > 0.5);
            let rivalry = rivals.map(|&dot| (gap + apart - room.distance_to(&Room::at(dot))).max(0.0));
            let beyond = (room.center - size * 0.5).map(f64::abs) + half - size * 0.5;
            let cost = inked.sum::<f64>()
                + rivalry.map(|excess| 0.25 * excess * excess).sum::<f64>()
                + 20.0 * (beyond.x.max(beyond.y) + 2.0).max(0.0)
                + 0.45 * gap
                + 0.2 * anchor as f64
                - 0.5 * direction.dot(outward);
            candidates.push(Candidate { anchor, room, cost });
        }
    }
    Ok(candidates)
}
