//! Changes to a theorem that must not change its verdict. Each gives `None` where it does not apply.

use std::collections::BTreeSet;

use crate::dice::Dice;
use crate::expression::Expression::{self, Call, Whole};
use crate::expression::listed;
use crate::figure::Figure;
use crate::forms::{Filler, Forms};
use crate::generate::{Trial, any_claim, has_one_side};
use crate::script::{Definition, Kind, Object, Script, Statement};

static POINTS_THAT_EXIST: Forms =
    Forms::new("midpoint(O, O); reflect(O, O); centroid(O, O, O); translate(O, O, O); rotate(O, O, 90)");
/// `O1`, `O2` and `O3` are its corners.
static POINTS_OF_A_TRIANGLE: Forms = Forms::new(
    "circumcenter(O1, O2, O3); orthocenter(O1, O2, O3); incenter(O1, O2, O3); foot(O1, O2O3); midpoint(O1, O2);
    intersect(circle(O1, O2), ray(O1, O3)); intersect(circle(O1, O2), O2O3); intersect(diameter(O1, O2), O1O3)",
);

static CONTRADICTIONS: Forms = Forms::new(
    "O1O2 < O1O3, O1O3 < O1O2; same_side(O1, O2, L1), opposite_sides(O1, O2, L1); acute(O1, O2, O3), ∠O1O2O3 > 90;
    convex(O1, O2, O3, O4), inside(O1, O2, O3, O4); inside(O1, K1), outside(O1, K1); O1O2 + O2O3 < O1O3",
);

/// Declares an object at a place among the statements, unless an intersection below might pass over it.
fn declare(mut script: Script, object: Object, place: usize) -> Option<Script> {
    let is_point = object.kind == Kind::Point;
    script.statements.insert(place, Statement::Declare(script.objects.len()));
    script.objects.push(object);
    let is_passed_over = is_point && script.expressions_from(place + 1).any(|own| script.has_choice(own));
    (!is_passed_over).then_some(script)
}

fn hypotheses_and_claims(script: &mut Script) -> impl Iterator<Item = &mut Expression> {
    let assumed = script.statements.iter_mut().filter_map(|own| match own {
        Statement::Assume(claim) => Some(claim),
        _ => None,
    });
    let such_that = script.objects.iter_mut().filter_map(|own| own.such_that.as_mut());
    assumed.chain(such_that).chain(&mut script.claims)
}

/// Other names, and neighbouring lines swapped. An intersection stays, since its meaning depends on the lines above.
pub fn disguised(script: &Script, dice: &mut Dice) -> String {
    let mut script = script.clone();
    for _ in 0..3 * script.statements.len() {
        let place = dice.below(script.statements.len());
        let Some([upper, lower]) = script.statements.get(place..place + 2) else { continue };
        let stays = [upper, lower]
            .iter()
            .flat_map(|own| script.expressions_of(own))
            .any(|own| script.has_choice(own));
        let mut inputs = script.expressions_of(lower).into_iter().flat_map(Expression::objects);
        if !stays && !inputs.any(|input| upper.declared().contains(&input)) {
            script.statements.swap(place, place + 1);
        }
    }
    let rename = |(place, name): (usize, String)| format!("{}_{}", &name[..1], 30 - place);
    let names = Vec::from_iter(script.names().into_iter().enumerate().map(rename));
    with_short_angles(&script, &names, script.written(&names, &[]))
}

/// Writes `∠A` for the angles of the first polygon, if there is no other.
fn with_short_angles(script: &Script, names: &[String], source: String) -> String {
    let polygons =
        Vec::from_iter(script.statements.iter().filter(|own| matches!(own, Statement::Polygon(..))));
    let ([Statement::Polygon(polygon, _)], true) = (&polygons[..], script.has_triangle()) else {
        return source;
    };
    let corners = polygon.arguments();
    (0..corners.len()).fold(source, |source, place| {
        let arms = Vec::from_iter(corners.iter().cycle().skip(place).take(3).cloned());
        let short = format!("∠{}", arms[1].written(names));
        source.replace(&Call("angle", arms).written(names), &short)
    })
}

/// A part gets a name, just above the line that first has it.
pub fn with_named_part(script: &Script, figure: &Figure, dice: &mut Dice) -> Option<Script> {
    let part = any_part(script, dice)?;
    let kind = Kind::of(figure.value(part).ok()?)?;
    let has_part = |own: &Statement| script.expressions_of(own).iter().any(|own| own.parts().contains(&part));
    // A part of one claim, once it is named, would have to exist for the other claims too.
    let above_claim = (script.claims.len() == 1).then_some(script.statements.len());
    let place = script.statements.iter().position(has_part).or(above_claim)?;
    if script.first_place_for(part) > place {
        return None;
    }
    let named = with_part_replaced(script, part, &Expression::Object(script.objects.len()));
    declare(named, Object::new(kind, Definition::Is(part.clone())), place)
}

/// A part becomes a call of a `define`, whose parameters have the names of the theorem's points in another order.
pub fn with_defined_part(script: &Script, dice: &mut Dice) -> Option<String> {
    let (part, mut names) = (any_part(script, dice)?, script.names());
    let arguments = Vec::from_iter(BTreeSet::from_iter(part.objects()).into_iter().map(Expression::Object));
    let points = Vec::from_iter((0..names.len()).filter(|&place| script.objects[place].kind == Kind::Point));
    points.windows(2).for_each(|pair| names.swap(pair[0], pair[1]));
    // Alone, `AB` might be a line or a length.
    let body = match part {
        Call(name @ ("line" | "dist"), points) => format!("{name}({})", listed(points, &names)),
        Call("and", _) => return None,
        _ => part.written(&names),
    };
    let head = listed(&arguments, &names);
    Some(format!(
        "define own({head}) = {body}\n{}",
        with_part_replaced(script, part, &Call("own", arguments)).source()
    ))
}

/// A call within a step, a hypothesis or a claim.
fn any_part<'a>(script: &'a Script, dice: &mut Dice) -> Option<&'a Expression> {
    let mut parts: Vec<&Expression> =
        script.expressions_from(0).flat_map(|own| own.parts().split_off(1)).collect();
    parts.retain(|part| matches!(part, Call(..)) && !part.objects().is_empty());
    dice.choose(&parts).copied()
}

fn with_part_replaced(script: &Script, part: &Expression, by: &Expression) -> Script {
    let mut script = script.clone();
    hypotheses_and_claims(&mut script).for_each(|own| own.replace(part, by));
    for object in &mut script.objects {
        match &mut object.definition {
            Definition::Is(Call(_, arguments)) | Definition::Twin(Call(_, arguments)) => {
                arguments.iter_mut().for_each(|own| own.replace(part, by));
            }
            Definition::On(curve) => curve.replace(part, by),
            _ => {}
        }
    }
    script
}

/// With an object that always exists, and that nothing uses.
pub fn with_unused_object(script: &Script, dice: &mut Dice) -> Option<Script> {
    let (roll, mut corners) = (dice.below(4), [0, 1, 2].map(Expression::Object));
    let kind = dice.pick(&[Kind::Point, Kind::Line, Kind::Circle, Kind::Number, Kind::Angle]);
    dice.shuffle(&mut corners);
    let mut filler = Filler::new(&script.objects, dice);
    let object = match roll {
        0 => Object::new(kind, Definition::Free),
        2.. if script.has_triangle() => {
            Object::new(Kind::Point, Definition::Is(filler.with('O', corners).any(&POINTS_OF_A_TRIANGLE, 0)?))
        }
        _ => Object::new(Kind::Point, Definition::Is(filler.any(&POINTS_THAT_EXIST, 0)?)),
    };
    let first = object.expressions().first().map_or(0, |own| script.first_place_for(own));
    declare(script.clone(), object, first + dice.below(script.statements.len() - first + 1))
}

/// Hypotheses of order that no figure meets.
pub fn contradictory_orders(script: &Script, dice: &mut Dice) -> Option<Vec<String>> {
    let orders = Filler::new(&script.objects, dice).any(&CONTRADICTIONS, 0)?.members();
    Some(orders.iter().map(|own| own.written(&script.names())).collect())
}

/// With one more claim, and the place of that claim.
pub fn with_another_claim(trial: &Trial, dice: &mut Dice) -> Option<(Trial, usize)> {
    let (mut longer, place) = (trial.clone(), dice.below(trial.script.claims.len() + 1));
    longer.script.claims.insert(place, any_claim(&trial.script, dice)?);
    has_one_side(&longer.script).then_some((longer, place))
}

fn permute(claim: &mut Expression, dice: &mut Dice) {
    let Call(name, arguments) = claim else { return };
    match *name {
        "not" | "and" | "implies" => arguments.iter_mut().for_each(|own| permute(own, dice)),
        "collinear" | "concyclic" | "concurrent" | "coaxial" | "acute" | "equilateral" | "or" => {
            dice.shuffle(arguments)
        }
        "=" | "!=" | "parallel" | "perpendicular" | "tangent" | "tangent_internally"
        | "tangent_externally" | "between" => arguments.reverse(),
        "midpoint" | "inside" => arguments[1..].reverse(),
        "same_side" | "opposite_sides" => arguments.swap(0, 1),
        "convex" | "square" | "rectangle" | "rhombus" | "parallelogram" => arguments.rotate_left(1),
        "similar" | "congruent" => {
            arguments.reverse();
            let shift = dice.below(3);
            arguments.chunks_mut(3).for_each(|corners| corners.rotate_left(shift));
        }
        "<" | ">" | "<=" | ">=" => {
            arguments.reverse();
            *name = match *name {
                "<" => ">",
                ">" => "<",
                "<=" => ">=",
                _ => "<=",
            };
        }
        _ => {}
    }
}

/// With the arguments of symmetric claims in another order.
pub fn permuted(trial: &Trial, dice: &mut Dice) -> Option<Trial> {
    let mut permuted = trial.clone();
    hypotheses_and_claims(&mut permuted.script).for_each(|own| permute(own, dice));
    (permuted.script.source() != trial.script.source()).then_some(permuted)
}

/// Both sides of `x * AB = x`, which is true only at one scale, are multiplied by a power of `AB` that is too high for a
/// float to count.
pub fn with_huge_factor(script: &Script) -> Option<Script> {
    let [Call("=", sides)] = &script.claims[..] else { return None };
    let Call("*", factors) = &sides[0] else { return None };
    let is_side =
        matches!(factors[1], Call("dist", _)) && factors[1].objects().iter().all(|&place| place < 3);
    (script.has_triangle() && is_side && factors[0] == sides[1]).then(|| {
        let factor = (0..9).fold(factors[1].clone(), |base, _| Call("^", vec![base, Whole(100)]));
        let sides = sides.iter().map(|own| Call("*", vec![factor.clone(), own.clone()])).collect();
        Script { claims: vec![Call("=", sides)], ..script.clone() }
    })
}
