//! A locus drawn on a figure of its construction.

use svg::node::element::{Group, Path};

use super::prose;
use super::scene::{self, Element};
use super::svg::{document, group};
use crate::budget::Budget;
use crate::discover::{Curve, Locus};
use crate::figure::drawing::{Bounds, Drawing, FigureError, Pair, Subject};
use crate::geometry::Theorem;

/// How far beyond the figure a closed curve is followed, and any other, in longer sides of the figure.
const REACH: [f64; 2] = [1.1, 0.3];
/// The side of a cell in which a curve is taken as straight, and the room around a curve, in pixels.
const CELL: f64 = 2.0;
const MARGIN: f64 = 12.0;
/// It reads on light and dark paper alike.
const COLOUR: &str = "#e8710a";

pub fn figure(title: &str, theorem: &Theorem, locus: &Locus, budget: &Budget) -> Result<String, FigureError> {
    let theorem = &*crate::prove::settled(theorem, budget)?;
    let scene =
        scene::lay_out(&Drawing::new(theorem, Subject::Exactly(&locus.example.snapshot), budget)?, budget)?;
    let [origin, unit_x, unit_y] = scene.axes;
    let along = |at: Pair, unit: Pair| (at - origin).dot(unit - origin) / (unit - origin).dot(unit - origin);
    let [wide, narrow] = REACH.map(|reach| {
        let reach = Pair { x: 1.0, y: 1.0 } * (reach * scene.size.x.max(scene.size.y));
        Bounds { low: reach * -1.0, high: scene.size + reach }
    });
    let mut strokes = Vec::new();
    for Curve { terms, .. } in &locus.curves {
        budget.spend(500_000 * terms.len() as u64)?;
        let mut own = contour(wide, |at| {
            let [x, y] = [unit_x, unit_y].map(|unit| along(at, unit));
            terms.iter().map(|&([i, j], coefficient)| coefficient * x.powi(i as i32) * y.powi(j as i32)).sum()
        });
        if !own.iter().all(|[from, _]| is_well_within(*from, wide)) {
            own.retain(|[from, _]| is_well_within(*from, narrow));
        }
        strokes.extend(own);
    }
    let ends =
        strokes.iter().flatten().flat_map(|&at| [-MARGIN, MARGIN].map(|gap| at + Pair { x: gap, y: gap }));
    let frame = Bounds::of(ends.chain([Pair::default(), scene.size]));
    let data =
        strokes.iter().map(|[from, to]| format!("M{:.1} {:.1}L{:.1} {:.1}", from.x, from.y, to.x, to.y));
    let path = Path::new()
        .set("class", "locus")
        .set("stroke", COLOUR)
        .set("stroke-width", 2.1)
        .set("d", data.collect::<String>());
    let content =
        Group::new().set("transform", format!("translate({:.1} {:.1})", -frame.low.x, -frame.low.y));
    let description =
        format!("{} The locus of {} is drawn in orange.", prose::statement(theorem).paragraph(), locus.point);
    let page = document(title, &description, frame.extent().map(f64::ceil));
    Ok(page.add(content.add(path).add(group(&scene, Element::is_visible))).to_string() + "\n")
}

fn is_well_within(at: Pair, window: Bounds) -> bool {
    [at - window.low, window.high - at].iter().flat_map(|gap| gap.parts()).all(|gap| gap > 3.0 * CELL)
}

/// The zeros of a function as short strokes, by marching squares.
fn contour(window: Bounds, value: impl Fn(Pair) -> f64) -> Vec<[Pair; 2]> {
    let [columns, rows] = window.extent().map(|side| (side / CELL) as usize).parts();
    let row = |y: usize| -> Vec<(Pair, f64)> {
        let nodes = (0..=columns).map(|x| window.low + Pair { x: x as f64, y: y as f64 } * CELL);
        nodes.map(|at| (at, value(at))).collect()
    };
    let (mut strokes, mut above) = (Vec::new(), row(0));
    for below in (1..=rows).map(row) {
        for x in 0..columns {
            let corners = [above[x], above[x + 1], below[x + 1], below[x], above[x]];
            let edges = corners.windows(2).filter(|edge| (edge[0].1 < 0.0) != (edge[1].1 < 0.0));
            let crossings: Vec<Pair> = edges
                .map(|edge| edge[0].0 + (edge[1].0 - edge[0].0) * (edge[0].1 / (edge[0].1 - edge[1].1)))
                .collect();
            strokes.extend(
                crossings
                    .chunks_exact(2)
                    .map(|ends| [ends[0], ends[1]])
                    .filter(|ends| (ends[0] + ends[1]).is_finite()),
            );
        }
        above = below;
    }
    strokes
}
