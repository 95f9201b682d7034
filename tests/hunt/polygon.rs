//! What the manual says of polygons and of the order of points, on numbers.

use crate::curves::{dist, orientation};
use crate::geometry::are_concyclic;
use crate::real::{Complex, Real};

fn sides(corners: &[Complex]) -> impl Iterator<Item = (Complex, Complex)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

pub fn perimeter(corners: &[Complex]) -> Real {
    sides(corners).fold(Real::default(), |sum, (from, to)| sum + dist(from, to))
}

/// Whether the point is on the same side of the line from `from` to `to` as the third corner is of the first side.
fn is_within(corners: &[Complex], (from, to): (Complex, Complex), point: Complex) -> bool {
    (orientation(from, to, point) * orientation(corners[0], corners[1], corners[2])).is_positive()
}

pub fn is_convex(corners: &[Complex]) -> bool {
    let others = |place: usize| corners.iter().cycle().skip(place + 2).take(corners.len() - 2);
    sides(corners).enumerate().all(|(place, side)| others(place).all(|&own| is_within(corners, side, own)))
}

pub fn is_inside(point: Complex, corners: &[Complex]) -> bool {
    is_convex(corners) && sides(corners).all(|side| is_within(corners, side, point))
}

/// For the word of a named figure, or of the claim that goes with it. `None` for any other word.
pub fn has_shape(shape: &str, corners: &[Complex]) -> Option<bool> {
    let side = |place: usize| corners[(place + 1) % corners.len()] - corners[place % corners.len()];
    let at_each_corner =
        |test: &dyn Fn(Complex, Complex) -> bool| (0..corners.len()).all(|at| test(side(at), side(at + 1)));
    let is_equilateral = || at_each_corner(&|before, after| before.dot(before).equals(after.dot(after)));
    let is_rectangle = || at_each_corner(&|before, after| before.dot(after).is_zero());
    let is_parallel = |place: usize| side(place).cross(side(place + 2)).is_zero();
    let is_so = match shape {
        "triangle" | "quadrilateral" | "convex" => true,
        "acute" | "acute triangle" => at_each_corner(&|before, after| (-before.dot(after)).is_positive()),
        "equilateral" | "equilateral triangle" | "rhombus" => is_equilateral(),
        "square" => is_equilateral() && is_rectangle(),
        "rectangle" => is_rectangle(),
        "parallelogram" => is_parallel(0) && is_parallel(1),
        "trapezoid" => is_parallel(0),
        "cyclic quadrilateral" => are_concyclic(corners),
        "regular polygon" => is_equilateral() && are_concyclic(corners),
        _ => return None,
    };
    Some(is_so && is_convex(corners))
}
