use super::{Condition, Contact, Count, Foci, Kind, Theorem, source};
use crate::resolve::testing::{named, theorem};

fn last_hypothesis(theorem: &Theorem) -> String {
    source::write(&theorem.construction, theorem.hypotheses().last().unwrap())
}

#[test]
fn an_object_is_written_as_it_was_read() {
    for claim in [
        "AB - (BC - CA) = (-(x + 1)^2) / (2 * x)",
        "(x^2)^3 >= 1/2",
        "not collinear(A, midpoint(B, C), (x, -1))",
        "(intersect(AB, circle(C, A)) other than A) != B",
        "angle(A, B, C) / 2 <= 45",
        "line(A, B) != BC",
        "on(intersect(circumcircle(A, B, C), ellipse(A, B, C)), AB)",
    ] {
        assert_eq!(last_hypothesis(&theorem(&format!("triangle A, B, C\nnumber x\nassume {claim}"))), claim);
    }
}

#[test]
fn two_names_run_together_only_if_that_reads_one_way() {
    assert_eq!(last_hypothesis(&theorem("point A, B, AB\nassume dist(A, B) = 1")), "dist(A, B) = 1");
    assert_eq!(last_hypothesis(&theorem("point A, AB, BC, C\nassume dist(A, BC) = 1")), "dist(A, BC) = 1");
}

#[test]
fn the_claims_of_every_condition_can_be_assumed() {
    let text = "triangle A, B, C\npoint D\nline l, m, n\nline s = segment(A, B)\ncircle k, c\nnumber x\nangle t\nconic e = ellipse(A, B, C)\n";
    let figure = theorem(text);
    let [a, b, c, d, l, m, n, part, circle, other, x, t] =
        ["A", "B", "C", "D", "l", "m", "n", "s", "k", "c", "x", "t"].map(|name| named(&figure, name));
    let (conic, foci) = (named(&figure, "e"), Foci { foci: [a, b], point: c });
    use Condition::*;
    for condition in [
        Distinct([a, b]),
        NotCollinear(vec![a, b, c, d]),
        NotParallel(vec![l, m, n]),
        Parallel([a, b, c, d]),
        NotConcentric(vec![circle, other]),
        NotConcentric(vec![circle, other, circle]),
        ThroughCentre { curve: part, circle },
        ClearOfCentre { curve: other, circle },
        NotCentre { point: d, circle },
        Meet([l, circle]),
        Meet([circle, l]),
        Meet([circle, other]),
        NotTouching([l, circle]),
        NotInside { point: d, circle },
        NotOn { point: d, curve: circle },
        NotOn { point: d, curve: part },
        Clear { circles: [circle, other], contact: Contact::Internal },
        Clear { circles: [circle, other], contact: Contact::External },
        NoContact { circles: [circle, other], contact: Contact::Internal },
        NoContact { circles: [circle, other], contact: Contact::External },
        NotCentre { point: d, circle: conic },
        CommonPoint { point: d, curves: [l, conic], count: Count::One },
        CommonPoint { point: d, curves: [conic, circle], count: Count::Further },
        HasTangent { line: l, point: d, conic, count: Count::One },
        HasTangent { line: l, point: d, conic, count: Count::Further },
        OffFocalSegment(foci),
        OffFocalRays(foci),
        NotEquidistant(foci),
        NotParabola(conic),
        NotCircle(conic),
        Within { point: d, part },
        NotAnEnd { point: d, part },
        NonZero(x),
        NotOne(x),
        Positive(x),
        NonNegative(x),
        NotFlat(t),
        NotRight(t),
    ] {
        let claims = condition.claims(&figure.construction);
        assert_eq!(
            theorem(&format!("{text}assume {}", claims.join(", "))).hypotheses().count(),
            claims.len()
        );
        assert_ne!(condition.words(&figure.construction), condition.violation(&figure.construction));
    }
}

#[test]
fn lines_through_one_point_are_parallel_only_if_their_points_are_collinear() {
    let figure = theorem("point A, B, C, D\nline l = AB\nline m = CA\nline n = CD");
    let [a, b, c, l, m, n] = ["A", "B", "C", "l", "m", "n"].map(|name| named(&figure, name));
    let simplified = |lines: [_; 2]| Condition::not_parallel(&lines).simplified(&figure.construction);
    assert_eq!(simplified([l, m]), Condition::not_collinear(&[a, b, c]));
    assert_eq!(simplified([l, n]), Condition::not_parallel(&[l, n]));
}

#[test]
fn only_three_points_off_a_line_are_surely_distinct() {
    let figure = theorem("point A, B, C, D");
    let [a, b, c, d] = ["A", "B", "C", "D"].map(|name| named(&figure, name));
    let (three, four) = (Condition::not_collinear(&[a, b, c]), Condition::not_collinear(&[a, b, c, d]));
    assert!(three.implies(&Condition::distinct(b, a)) && three.implies(&four));
    assert!(
        !four.implies(&Condition::distinct(a, b))
            && !four.implies(&three)
            && !three.implies(&Condition::distinct(a, d))
    );
}

#[test]
fn a_claim_that_is_left_out_takes_its_objects_along() {
    let both = theorem("point A, B\nprove midpoint(A, B) = A\nprove A = B");
    let count = |theorem: &Theorem| theorem.used_objects().into_iter().filter(|&is_used| is_used).count();
    assert_eq!([count(&both), count(&both.with_claims(&[1])), count(&both.with_claims(&[]))], [5, 3, 2]);
}

#[test]
fn an_inverse_is_a_line_if_the_text_puts_the_centre_on_the_curve() {
    for (curve, mirror, kind) in [
        ("OA", "circle(O, B)", Kind::Line),
        ("AB", "circle(O, B)", Kind::Circle),
        ("circle(A, O)", "circle(O, 1)", Kind::Line),
        ("circle(O, A)", "circle(O, 1)", Kind::Circle),
        ("k", "circle(P, A)", Kind::Line),
        ("diameter(A, center(k))", "k", Kind::Line),
        ("line(A, incenter(B, O, A))", "incircle(O, A, B)", Kind::Line),
        ("line(A, excenter(O, B, A))", "excircle(O, A, B)", Kind::Line),
        ("line(A, excenter(B, O, A))", "excircle(O, A, B)", Kind::Circle),
    ] {
        let figure =
            theorem(&format!("point O, A, B\ncircle k\npoint P on k\nassume A on invert({curve}, {mirror})"));
        let (_, arguments) = figure.construction.as_call(figure.hypotheses().next().unwrap()).unwrap();
        assert_eq!(figure.construction[arguments[1]].kind, kind, "{curve} in {mirror}");
    }
}
