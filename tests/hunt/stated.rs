//! Objects as a problem states them: declared free, and put in place by `assume`. A prover that turns such hypotheses
//! into steps must keep every branch of each, and the special figures that its steps miss.

use crate::dice::Dice;
use crate::expression::Expression::{self, Call};
use crate::forms::{Filler, Forms};
use crate::script::{Definition, Guide, Kind, Object, Script, Statement};

/// A curve, and then an equation that puts the new point `P1` on it.
static LOCI: Forms = Forms::new(
    "C1, P1 on C1; C1, P1 on C1; S1, P1 on S1; E1, P1 on E1; line(O1, O2), collinear(O1, P1, O2); line(O1, O2), O2 on O1P1;
    circumcircle(O1, O2, O3), concyclic(O1, O2, O3, P1); circumcircle(O1, O2, O3), O3 on circumcircle(O1, O2, P1);
    line(O1, intersect(L1, L2)), concurrent(L1, L2, O1P1); parallel(O1, L1), O1P1 ∥ L1; perpendicular(O1, L1), O1P1 ⟂ L1;
    diameter(O1, O2), P1O1 ⟂ P1O2; perpendicular_bisector(O1, O2), P1O1 = P1O2; circle(O1, O2), O1P1 = O1O2;
    perpendicular_bisector(O1, O2), O2 on circle(P1, O1); circle(O1, O2O3), O1P1 = O2O3; circle(O1, M1), O1P1 = M1;
    apollonius_circle(O1, O2, 2), P1O1 = 2 * P1O2; ellipse(O1, O2, O3), P1O1 + P1O2 = O3O1 + O3O2;
    radical_axis(K1, K2), power(P1, K1) = power(P1, K2);
    either(parallel(O3, O1O2), parallel(reflect(O3, O1), O1O2)), area(O1, O2, P1) = area(O1, O2, O3);
    either(angle_bisector(O1, O2, O3), external_bisector(O1, O2, O3)), dist(P1, O1O2) = dist(P1, O2O3);
    either(line_at(O1, O1O2, G1), line_at(O1, O1O2, -G1)), ∠O2O1P1 = G1;
    either(line_at(O1, O1O2, A1), line_at(O1, O1O2, -A1)), ∠O2O1P1 = A1;
    either(angle_circle(O1, O2, G1), angle_circle(O1, O2, -G1)), ∠O1P1O2 = G1;
    either(angle_circle(O1, O2, A1), angle_circle(O1, O2, -A1)), ∠O1P1O2 = A1;
    either(circumcircle(O1, O2, O3), reflect(circumcircle(O1, O2, O3), O1O2)), ∠O1P1O2 = ∠O1O3O2;
    either(circumcircle(O1, O2, O3), reflect(circumcircle(O1, O2, O3), O1O2)), ∠O1P1O2 + ∠O1O3O2 = 180;
    angle_bisector(O1, O2, O3), ∠O1O2P1 = ∠P1O2O3; either(perpendicular_bisector(O1, O2), O1O2), ∠P1O1O2 = ∠P1O2O1;
    line_at(O1, O1O2, T1), ∡O2O1P1 = T1; angle_circle(O1, O2, T1), ∡O1P1O2 = T1; circumcircle(O1, O2, O3), ∡O1P1O2 = ∡O1O3O2;
    tangent(O1, K1), tangent(O1P1, K1); tangent(O1, K1), tangent(O1P1, K1); parabola(O1, L1), tangent(L1, circle(P1, O1));
    perpendicular(O1, O1O2), tangent(O1O2, circle(P1, O1)); angle_circle(O1, O2, ∡O3O1O2), tangent(O1O3, circumcircle(O1, O2, P1));
    line(O1, O2), tangent(circle(O1, O2), circle(P1, O2)); line(O1, O2), tangent_internally(circle(O1, O2), circle(P1, O2));
    line(O1, O2), tangent_externally(circle(O1, O2), circle(P1, O2))",
);
/// A line, and then claims on the new line `L1` that it meets.
static LINES: Forms = Forms::new(
    "tangent(O1, K1), O1 on L1, tangent(L1, K1); external_tangents(K1, K2), tangent(L1, K1), tangent(L1, K2);
    internal_tangents(K1, K2), tangent(L1, K1), tangent(L1, K2); line(O1, O2), O1 on L1, O2 on L1;
    either(parallel(O1, O2O3), line(O1, midpoint(O2, O3))), O1 on L1, dist(O2, L1) = dist(O3, L1)",
);
/// The same for the new circle `K1`.
static CIRCLES: Forms = Forms::new(
    "circumcircle(O1, O2, O3), O1 on K1, O2 on K1, O3 on K1; angle_circle(O1, O2, ∡O3O1O2), O1 on K1, O2 on K1, tangent(O1O3, K1);
    either(incircle(O1, O2, O3), excircle(O1, O2, O3), excircle(O2, O3, O1)), tangent(O1O2, K1), tangent(O2O3, K1), tangent(O3O1, K1);
    either(circle(O1, abs(dist(O1, center(K2)) - radius(K2))), circle(O1, dist(O1, center(K2)) + radius(K2))),
        center(K1) = O1, tangent(K1, K2)",
);

/// The next object of the script. The claim of its guide is what must be assumed of it.
pub fn object(script: &Script, dice: &mut Dice) -> Option<Object> {
    let (kind, sort, forms, count) = match dice.below(12) {
        0 => (Kind::Line, 'L', &LINES, 1),
        1 => (Kind::Circle, 'K', &CIRCLES, 1),
        2..8 => (Kind::Point, 'P', &LOCI, 1),
        _ => (Kind::Point, 'P', &LOCI, 2),
    };
    let (next, mut loci, mut claims) = (Expression::Object(script.objects.len()), Vec::new(), Vec::new());
    for _ in 0..count {
        let mut members =
            Filler::new(&script.objects, dice).with(sort, [next.clone()]).any(forms, 0)?.members();
        loci.push(members.remove(0));
        claims.extend(members);
    }
    let definition = if kind == Kind::Point && count == 1 && dice.one_in(2) {
        let sort = dice.pick(&['C', 'S']);
        Definition::On(Filler::new(&script.objects, dice).part(sort, 0)?)
    } else {
        Definition::Free
    };
    Some(Object { guide: Some(Guide { claim: Call("and", claims), loci }), ..Object::new(kind, definition) })
}

fn is_stated(script: &Script, place: usize) -> bool {
    let object = &script.objects[place];
    object.guide.is_some() && object.such_that.is_none() && !script.is_corner(place)
}

pub fn has_assumed_locus(script: &Script) -> bool {
    (0..script.objects.len())
        .any(|place| is_stated(script, place) && script.objects[place].kind == Kind::Point)
}

/// Moves declarations up and leaves their hypotheses, so that the order of the text is no order of construction.
pub fn declare_earlier(script: &mut Script, dice: &mut Dice) {
    for line in 1..script.statements.len() {
        if let Statement::Declare(place) = script.statements[line]
            && is_stated(script, place)
            && matches!(script.objects[place].definition, Definition::Free)
        {
            let first = usize::from(script.has_triangle());
            script.statements[first + dice.below(line - first + 1)..=line].rotate_right(1);
        }
    }
}
