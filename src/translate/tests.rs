use super::{Plan, common_points, plain, promising_frames, translate};
use crate::algebra::statement::{Relation, Step};
use crate::geometry::plane::Coordinates;
use crate::resolve::testing::{named, theorem};

fn count(text: &str, is_counted: impl Fn(&Step) -> bool) -> usize {
    plain(&theorem(text)).unwrap().statement.steps.iter().filter(|step| is_counted(step)).count()
}

#[test]
fn a_frame_may_fix_only_what_the_theorem_does_not_depend_on() {
    for (claim, expected) in [
        ("AB = 2 * BC", [true, true, true]),
        ("AB = 2", [true, false, true]),
        ("AB^2 = sqrt(area(A, B, C)) * CA", [true, true, true]),
        ("area(A, B, C) = AB", [true, false, true]),
        ("signed_area(A, B, C) = AB^2", [true, true, false]),
        ("∡ABC = 60", [true, true, false]),
        ("A = (0, 0)", [false, false, false]),
    ] {
        let invariance = plain(&theorem(&format!("triangle A, B, C\nprove {claim}"))).unwrap().invariance;
        assert_eq!([invariance.position, invariance.scale, invariance.mirror], expected, "{claim}");
    }
}

#[test]
fn every_frame_of_a_triangle_leaves_its_two_degrees_of_freedom() {
    let theorem = theorem("triangle A, B, C\nprove dist(incenter(A, B, C), AB) = radius(incircle(A, B, C))");
    let frames = promising_frames(&theorem, &plain(&theorem).unwrap());
    assert!(frames.len() > 4 && frames[0].coordinates == Coordinates::Cartesian);
    for frame in frames {
        let statement = translate(&theorem, &frame, &Plan::default()).unwrap().statement;
        assert_eq!(statement.parameters().len(), 2, "{}", frame.describe(&theorem));
    }
}

#[test]
fn a_bound_that_is_not_strict_stays_so() {
    let is_closed = |step: &Step| matches!(step, Step::Require(Relation::NonNegative, _));
    let counts = ["x <= 1", "not x > 1", "x < 1", "not x >= 1"]
        .map(|own| count(&format!("number x\nassume {own}"), is_closed));
    assert_eq!(counts, [1, 1, 0, 0]);
}

#[test]
fn an_acute_angle_needs_no_sign() {
    let is_sign = |step: &Step| matches!(step, Step::Sign { .. });
    assert_eq!(
        ["∠ABC < 90", "∠ABC < 60"].map(|own| count(&format!("triangle A, B, C\nassume {own}"), is_sign)),
        [0, 1]
    );
}

#[test]
fn half_an_angle_is_continuous_in_a_triangle() {
    let jumps = |step: &Step| matches!(step, Step::Require(Relation::Discontinuity, _));
    assert_eq!(
        ["triangle", "point"].map(|own| count(&format!("{own} A, B, C\nprove sin(∠ABC / 2) = 1"), jumps)),
        [0, 1]
    );
}

#[test]
fn common_points_by_construction_come_from_the_lines_above() {
    let theorem = theorem(
        "point A, B, C\ncircle k = circle(A, B)\npoint P = intersect(BC, k)\npoint Q = intersect(AC, k)\npoint R = intersect(BC, k)",
    );
    let [b, p, q, r] = ["B", "P", "Q", "R"].map(|name| named(&theorem, name));
    assert_eq!(common_points(&theorem).unwrap(), [(p, vec![b]), (q, vec![]), (r, vec![b, p])]);
}

#[test]
fn a_cut_puts_last_what_no_claim_needs() {
    let theorem = theorem("triangle A, B, C\npoint I = incenter(A, B, C)\nprove AB = BA");
    let statement =
        translate(&theorem, &super::Frame::PLAIN, &Plan { cut: true, ..Plan::default() }).unwrap().statement;
    let first_root = statement.steps.iter().position(|step| matches!(step, Step::Root { .. }));
    assert!(first_root.is_some_and(|place| place >= statement.essential));
}
