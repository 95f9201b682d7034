use std::time::Duration;

use super::*;
use crate::prove::{Request, Status, prove};

fn theorem(text: &str) -> Theorem {
    let mut read = crate::resolve::read(text, "test");
    assert!(read.diagnostics.is_empty(), "{:?}", read.diagnostics);
    read.entries.remove(0).theorem
}

fn draw<'a>(theorem: &'a Theorem, subject: Subject) -> Drawing<'a> {
    Drawing::new(theorem, subject, &Budget::unlimited()).unwrap()
}

fn at<const N: usize>(drawing: &Drawing, names: [&str; N]) -> [Pair; N] {
    names.map(|wanted| {
        let (point, _) =
            drawing.theorem.construction.named_points().find(|(_, name)| *name == wanted).unwrap();
        drawing.point(point).unwrap().value()
    })
}

/// How many right angles, ticked segments and arcs are drawn.
fn marks(drawing: &Drawing) -> [usize; 3] {
    let sketch = Sketch::of(drawing, &Budget::unlimited()).unwrap();
    let count = |is: fn(&Mark) -> bool| sketch.marks.iter().filter(|(mark, _)| is(mark)).count();
    [
        count(|mark| matches!(mark, Mark::RightAngle { .. })),
        count(|mark| matches!(mark, Mark::Ticks { .. })),
        count(|mark| matches!(mark, Mark::Arcs { .. })),
    ]
}

#[test]
fn a_free_triangle_is_acute_and_plainly_scalene() {
    let theorem = theorem("triangle A, B, C\npoint M = midpoint(B, C)\nprove MB = MC");
    let [a, b, c] = at(&draw(&theorem, Subject::Best), ["A", "B", "C"]);
    let mut angles =
        [(a, b, c), (b, c, a), (c, a, b)].map(|(p, q, r)| (q - p).angle_with(r - p).to_degrees());
    angles.sort_by(f64::total_cmp);
    assert!(angles[0] > 35.0 && angles[2] < 85.0, "{angles:?}");
    assert!(angles[1] - angles[0] > 5.0 && angles[2] - angles[1] > 5.0, "{angles:?}");
}

#[test]
fn equations_and_inequalities_are_met() {
    let theorem = theorem("triangle A, B, C\nassume AB = AC\nassume angle(B, A, C) > 100\nprove AB = AC");
    let [a, b, c] = at(&draw(&theorem, Subject::Best), ["A", "B", "C"]);
    assert!(((b - a).length() / (c - a).length() - 1.0).abs() < 1e-9);
    assert!((b - a).angle_with(c - a).to_degrees() > 100.0);
}

#[test]
fn a_trisector_takes_the_right_root_of_its_cubic() {
    let theorem = theorem("triangle A, B, C\npoint D = intersect(trisector(A, B, C), AC)\nprove on(D, AC)");
    let [a, b, c, d] = at(&draw(&theorem, Subject::Best), ["A", "B", "C", "D"]);
    assert!((3.0 * (a - b).angle_with(d - b) - (a - b).angle_with(c - b)).abs() < 1e-9);
}

#[test]
fn a_tangency_is_an_intersection() {
    let theorem = theorem(
        "triangle A, B, C\npoint D = intersect(BC, incircle(A, B, C))\nprove D = foot(incenter(A, B, C), BC)",
    );
    let drawing = draw(&theorem, Subject::Best);
    assert!(drawing.unbuilt().is_none() && drawing.claims_hold());
}

#[test]
fn an_intersection_avoids_a_named_point_that_is_a_solution_by_a_theorem() {
    let mut theorem = theorem(
        "triangle A, B, C\npoint D = foot(A, BC)\n\
         point X = intersect(BC, circumcircle(foot(B, CA), midpoint(A, B), midpoint(A, C)))\nprove X = D",
    );
    let named: Vec<_> = theorem.construction.named_points().map(|(point, _)| point.into()).collect();
    theorem.second_points.insert(named[4], named[3]);
    assert!(!draw(&theorem, Subject::Best).claims_hold());
}

#[test]
fn a_half_true_claim_is_drawn_where_it_holds_and_a_false_one_is_still_drawn() {
    assert!(draw(&theorem("point A, B\npoint P on AB\nprove AB + BP = AP"), Subject::Best).claims_hold());
    let false_one = theorem("triangle A, B, C\nprove AB = AC");
    let drawing = draw(&false_one, Subject::Best);
    assert!(drawing.unbuilt().is_none() && !drawing.claims_hold());
}

#[test]
fn an_impossible_construction_is_drawn_up_to_its_impossible_step() {
    let theorem = theorem("triangle A, B, C\npoint P = intersect(parallel(A, BC), BC)\nprove P = A");
    let unbuilt = draw(&theorem, Subject::Best).unbuilt().unwrap();
    assert_eq!(theorem.construction[unbuilt].name.as_deref(), Some("P"));
}

#[test]
fn a_counterexample_is_drawn_where_it_is_and_its_accidents_are_not_marked() {
    let theorem = theorem(
        "triangle A, B, C\nline l through A\ncircle k\nnumber t\npoint P on k\npoint Q on l\n\
         point R = intersect(PQ, circle(P, A))\npoint S = dilate(R, A, t)\nprove angle(B, A, C) = angle(A, S, B)",
    );
    let example = prove(&theorem, Request::default(), &Budget::unlimited()).counterexample.unwrap();
    let drawing = draw(&theorem, Subject::Exactly(&example.snapshot));
    for point in &example.points {
        let [drawn] = at(&drawing, [&point.name]);
        assert!((drawn - point.at.into()).length() < 1e-6, "{}: {drawn:?}", point.name);
    }
    assert_eq!(marks(&drawing), [0, 0, 2]);
}

#[test]
fn tidying_keeps_each_case() {
    let theorem = theorem("point A, B\npoint P on AB\nprove AP + PB = AB");
    let cases = prove(&theorem, Request::default(), &Budget::unlimited()).cases;
    assert!(cases.len() > 1);
    for case in cases {
        let drawing = draw(&theorem, Subject::Like(&case.example.unwrap().snapshot));
        let [a, b, p] = at(&drawing, ["A", "B", "P"]);
        assert_eq!((a - p).dot(b - p) < 0.0, case.status == Status::Holds, "{}", case.text);
    }
}

#[test]
fn marks_follow_from_the_construction() {
    let marked = |step: &str| {
        marks(&draw(&theorem(&format!("triangle A, B, C\npoint D = {step}\nprove on(D, BC)")), Subject::Best))
    };
    assert_eq!(marked("foot(A, BC)"), [1, 0, 0]);
    assert_eq!(marked("midpoint(B, C)"), [0, 2, 0]);
    assert_eq!(marked("intersect(angle_bisector(B, A, C), BC)"), [0, 0, 2]);
    assert_eq!(marked("intersect(perpendicular_bisector(A, B), BC)"), [1, 2, 0]);
}

#[test]
fn the_authors_positions_are_kept_unless_they_are_unreadable() {
    let mut theorem = theorem("triangle A, B, C\nprove AB = BA");
    let corners = theorem.triangles().next().unwrap();
    for (apex, is_kept) in [([13.0, 16.0], true), ([13.0, 10.01], false)] {
        theorem.hints = corners.into_iter().zip([[10.0, 10.0], [18.0, 10.0], apex]).collect();
        let [c] = at(&draw(&theorem, Subject::Best), ["C"]);
        assert_eq!((c - apex.into()).length() < 1e-6, is_kept);
    }
}

#[test]
fn the_budget_stops_a_drawing() {
    let budget = Budget::unlimited().with_timeout(Duration::ZERO);
    let stopped = Drawing::new(&theorem("point A, B\nprove AB = BA"), Subject::Best, &budget).err();
    assert_eq!(stopped, Some(FigureError::Stopped(Stop::Timeout)));
}
