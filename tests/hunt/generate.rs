//! Random theorems with figures of them, made so that a prover is tempted to overlook a special one.
//!
//! A *main* figure has a special position or two and is otherwise generic. What is true in it gives the hypotheses and the
//! claims. Other special figures are planted in the same construction, and the hypotheses are widened to take some of
//! them in. A claim that is false in one of those is preferred.

use crate::construct::construction;
use crate::dice::Dice;
use crate::expression::Expression::{self, Call, Whole};
use crate::figure::{Figure, sift};
use crate::forms::{CLAIMS, Filler, Forms, fraction};
use crate::geometry::{self, Value};
use crate::plant::{self, Draw, Plant};
use crate::real::Real;
use crate::script::{Definition, Kind, Script, Statement};

const GENERIC_FIGURES: usize = 5;
const SPECIAL_FIGURES: usize = 36;
/// How many claims are tried in a search for true ones.
const ATTEMPTS: usize = 150;

/// Hypotheses that hold where `N1 = N2`. Some also hold where `N3 = N4`, or where that and `N5 = N6` do.
static WIDER_FOR_NUMBERS: Forms = Forms::new(
    "(N1 - N2) * (N3 - N4) = 0; (N1 - N2) * (N3 - N4) = 0; (N1 - N2) * ((N3 - N4)^2 + (N5 - N6)^2) = 0;
    (N1 - N2)^2 * (N3 - N4) >= 0; (N1 - N2)^2 * (N3 - N4)^2 <= 0; N1 * M1 = N2 * M1; N1 / M1 = N2 / M1; N1^2 = N2^2;
    abs(N1) = abs(N2); (N1 - N2)^2 <= 0; abs(N1 - N2) <= 0; N1 <= N2; N1 >= N2; N1 <= N2, not N1 < N2",
);
static WIDER_FOR_ANGLES: Forms = Forms::new(
    "sin(N1) = sin(N2); cos(N1) = cos(N2); tan(N1) = tan(N2); N1 <= N2; N1 >= N2; N1 <= N2, N1 >= N2; cos(N1) <= cos(N2);
    sin(N1) >= sin(N2); (cos(N1) - cos(N2)) * (N3 - N4) = 0",
);
static WIDER_FOR_DIRECTED_ANGLES: Forms =
    Forms::new("2 * N1 = 2 * N2; sin(N1)^2 = sin(N2)^2; tan(N1) = tan(N2)");
static EQUATIONS: Forms = Forms::new("OO = OO; OO = OO; OO = F * OO; M = F; M = M; O1O2^2 + O2O3^2 = O1O3^2");
static BORDERS: Forms = Forms::new("OO = OO; OO = F * OO; M = F; M = M; A = G; A = G; A = A");
static RESTRICTIONS: Forms = Forms::new(
    "M < M; N <= N; M > F; A < U; A > U; A >= U; between(P, P, P); same_side(P, P, L); inside(O, O, O, O);
    convex(O, O, O, O); not Q; not Q; not Q; P != P; M != M; P on S; not P on S; acute(O, O, O); not acute(O, O, O);
    opposite_sides(P, P, L); inside(P, K); outside(P, K); between(O, O, O, O); inside(O, O, O, O, O); ellipse(E);
    hyperbola(E); M < M or A < U; Q or M < M; not (Q or Q); Q implies Q; (M < M and A < U) or Q",
);
/// Claims that are taken whatever their truth: identities, signs, mixed dimensions, and pairs of which one is defined
/// only where the other is true.
static PITFALLS: Forms = Forms::new(
    "cos(2 * D1) = 2 * cos(D1)^2 - 1; sin(2 * D1) = abs(sin(2 * D1)); sin(D1 + D2) = sin(D1) * cos(D2) + cos(D1) * sin(D2);
    2 * cos(A1 / 2)^2 = 1 + cos(A1); cos(A1 / 2) = abs(cos(A1 / 2)); sin(A1) = abs(sin(A1)); M1 * OO = M1;
    ∠O1O2O3 + ∠O2O3O1 + ∠O3O1O2 = 180; ∠O1O2O3 + ∠O3O2O4 = ∠O1O2O4;
    intersect(segment(O1, O2), L1) on O1O2, intersect(O1O2, L1) on segment(O1, O2);
    intersect(ray(O1, O2), perpendicular(O3, O1O2)) on O1O2, foot(O3, O1O2) on ray(O1, O2);
    power(intersect(K1, L1), K1) = 0, abs(radius(K1) - dist(center(K1), L1)) = radius(K1) - dist(center(K1), L1);
    dist(O1, intersect(circle(O1, 1), circle(O2, 1))) = 1, abs(2 - O1O2) = 2 - O1O2; intersect(K1, S) on K1;
    O1O2 ∥ O3O4, ratio(O1, O2, O3, O4) * ratio(O3, O4, O1, O2) = 1; collinear(O1, O2, O3), ratio(O1, O2, O1, O3)^2 = O1O2^2 / O1O3^2;
    sqrt(N1)^2 = N1, abs(N1) = N1; M1 / M2 * M2 = M1; O2 on arc(O1, O2, O3), O1 on arc(O1, O2, O3);
    midpoint(arc(O1, O2, O3)) on angle_bisector(O1, O2, O3), midpoint(other_arc(O1, O2, O3)) on angle_bisector(O1, O2, O3);
    tangent_internally(circle(O1, O2), diameter(O1, O2)), tangent_internally(circle(O1, O2), dilate(circle(O1, O2), O2, X));
    radius(dilate(K1, O, X1)) = X1 * radius(K1); coaxial(K1, K1, K2); coaxial(K1, K2, reflect(K1, radical_axis(K1, K2)));
    parallelogram(O1, O2, O3, translate(O3, O2, O1)); tangent(external_tangents(K1, K2), K2); tangent(internal_tangents(K1, K2), K1);
    tangent(tangent(O, E1), E1); O3 on hyperbola(O1, O2, O3); center(ellipse(O1, O2, O3)) = midpoint(O1, O2);
    abs(N1) = N1 or abs(N1) = -N1; Q1 or Q; Q1 implies Q1; Q implies Q; Q1 implies Q2, Q2 implies Q1",
);

/// A theorem with some of its figures.
#[derive(Clone)]
pub struct Trial {
    pub script: Script,
    pub figures: Vec<Figure>,
}

struct Maker<'a> {
    dice: &'a mut Dice,
    script: Script,
    generic: Figure,
    main: Figure,
    /// Figures of the construction, of which the hypotheses will leave some.
    candidates: Vec<Figure>,
}

/// Claims that are true in the main figure.
#[derive(Default)]
struct Facts {
    /// Not true in the generic figure.
    special: Vec<Expression>,
    general: Vec<Expression>,
}

/// What the claim of a theorem is to be.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    /// True in as many of the figures as can be.
    True,
    /// True in the main figure, and false in another.
    Partial,
    /// The same, and then with a hypothesis of order that leaves out many of those figures.
    TrueInOrder,
    /// The same, and then with `or` and a claim that is true in one of those figures.
    Disjunction,
    /// True in all generic figures, and false in a special one.
    FalseOnlyWhenSpecial,
    Pitfall,
    Any,
}

pub fn trial(seed: u64) -> Trial {
    let mut dice = Dice(seed);
    let is_stated = dice.one_in(3);
    let plants = dice.pick(if is_stated { &[0, 0, 0, 0, 1] } else { &[0, 0, 0, 1, 1, 1, 1, 1, 1, 2] });
    let aim = match dice.below(26) {
        0 => Aim::Any,
        1 | 2 => Aim::Pitfall,
        3..5 => Aim::Partial,
        5..12 => Aim::FalseOnlyWhenSpecial,
        12..15 => Aim::TrueInOrder,
        15..17 => Aim::Disjunction,
        _ => Aim::True,
    };
    std::iter::repeat_with(|| attempt(plants, is_stated, aim, &mut dice))
        .flatten()
        .next()
        .expect("the attempts have no end")
}

fn attempt(plant_count: usize, is_stated: bool, aim: Aim, dice: &mut Dice) -> Option<Trial> {
    let steps = dice.pick(if plant_count == 0 { &[1, 2, 2, 3, 3, 4] } else { &[0, 1, 1, 2, 2, 3] });
    let (script, generic) = construction(if is_stated { steps.clamp(1, 3) } else { steps }, is_stated, dice);
    let plants: Vec<Plant> = (0..plant_count).map(|_| Plant::any(&script, dice)).collect::<Option<_>>()?;
    let main =
        if plants.is_empty() { generic.clone() } else { plant::draw(&script, &plants, Draw::Generic, dice) };
    if main.plants.len() < plant_count || !script.statements.iter().all(|own| main.follows(&script, own)) {
        return None;
    }
    let mut maker = Maker { dice, script, generic, main, candidates: Vec::new() };
    let mut facts = maker.facts(&plants);
    if facts.special.len() < plant_count || facts.special.len() + facts.general.len() == plant_count {
        return None;
    }
    maker.draw_candidates(&plants);
    if aim == Aim::FalseOnlyWhenSpecial {
        maker.put_weakest_first(&mut facts.special);
    }
    let premise = (plant_count > 0 && maker.dice.one_in(5)).then(|| facts.special.remove(0));
    for fact in facts.special.drain(..plant_count - usize::from(premise.is_some())) {
        let wider = if maker.dice.one_in(3) { maker.widened(&fact) } else { None };
        // What was widened is a tempting claim.
        facts.general.extend(wider.is_some().then(|| fact.clone()));
        maker.assume(wider.unwrap_or(fact));
    }
    if maker.dice.one_in(3) {
        let restriction = if maker.dice.one_in(2) { maker.border() } else { maker.restriction() };
        maker.assume(restriction?);
    }
    let mut figures = sift(&maker.script, maker.candidates.clone());
    figures.retain(|figure| premise.iter().all(|own| figure.meets(own)));
    maker.script.claims = maker.claims(aim, facts, &figures)?;
    if let Some(premise) = premise {
        maker.make_conditional(premise)?;
    }
    let figures = sift(&maker.script, maker.candidates);
    let is_sound =
        figures.iter().any(|own| !own.has_point_at_end(&maker.script)) && has_one_side(&maker.script);
    is_sound.then_some(Trial { script: maker.script, figures })
}

/// Whether at most one call with two values has no name, so that [`Figure::side`] makes every choice.
pub fn has_one_side(script: &Script) -> bool {
    let is_named = |part: &Expression| {
        script.objects.iter().any(|object| {
            matches!(&object.definition, Definition::Is(own) | Definition::Twin(own) if std::ptr::eq(own, part))
        })
    };
    let mut unnamed: Vec<&Expression> = script.expressions_from(0).flat_map(Expression::parts).collect();
    unnamed.retain(|part| script.is_choice(part) && !is_named(part));
    unnamed.iter().all(|own| *own == unnamed[0])
}

fn is_angle(script: &Script, expression: &Expression) -> bool {
    match expression {
        Expression::Object(place) => script.objects[*place].kind == Kind::Angle,
        Call("+" | "-" | "*" | "/", operands) => operands.iter().any(|own| is_angle(script, own)),
        _ => matches!(expression, Call("angle" | "dangle", _)),
    }
}

fn is_constant(expression: &Expression) -> bool {
    expression.objects().is_empty()
}

impl Maker<'_> {
    fn filler(&mut self) -> Filler<'_> {
        Filler::new(&self.script.objects, self.dice)
    }

    fn draw_candidates(&mut self, main_plants: &[Plant]) {
        self.candidates.push(self.main.clone());
        for _ in 0..GENERIC_FIGURES {
            self.candidates.push(plant::draw(&self.script, &[], Draw::Generic, self.dice));
        }
        for _ in 0..SPECIAL_FIGURES {
            let mut plants = if self.dice.one_in(3) { main_plants.to_vec() } else { Vec::new() };
            plants.extend((0..=self.dice.below(3)).filter_map(|_| Plant::any(&self.script, self.dice)));
            let draw = self.dice.pick(&[Draw::Grid, Draw::Grid, Draw::Generic]);
            self.candidates.push(plant::draw(&self.script, &plants, draw, self.dice));
        }
    }

    /// In `x = c` and `x = c * y`, makes the constant what it is in the figure, if that is a simple one.
    fn fit(&self, claim: &mut Expression, figure: &Figure) -> Option<()> {
        let Call("=", sides) = claim else { return None };
        let number = |own: &Expression| match figure.value(own) {
            Ok(Value::Number(number) | Value::Directed(number)) => Some(number),
            _ => None,
        };
        let (constant, left, unit) = match &mut sides[..] {
            [left, Call("*", factors)] if is_constant(&factors[0]) => {
                let unit = number(&factors[1]).filter(|own| !own.is_zero())?;
                (&mut factors[0], left, unit)
            }
            [left, right] if is_constant(right) => (right, left, Real::of(1.0)),
            _ => return None,
        };
        let (value, is_angle) = ((number(left)? / unit).rounded(), is_angle(&self.script, left));
        *constant = if is_angle {
            Whole((value / 5.0).round() as i64 * 5)
        } else {
            let below = (1..=4).find(|&below| (value * below as f64 + 1e-9).rem_euclid(1.0) < 2e-9)?;
            fraction((value.clamp(-20.0, 20.0) * below as f64).round() as i64, below)
        };
        if let Call("*", factors) = &mut sides[1]
            && factors[0] == Whole(1)
        {
            sides[1] = factors.remove(1);
        }
        Some(())
    }

    /// One of the forms, if it comes out true in the figure.
    fn true_in(&mut self, figure: &Figure, forms: &Forms) -> Option<Expression> {
        let mut claim = self.filler().any(forms, 1)?;
        self.fit(&mut claim, figure);
        figure.meets(&claim).then_some(claim)
    }

    fn facts(&mut self, plants: &[Plant]) -> Facts {
        let (mut facts, main, objects) = (Facts::default(), self.main.clone(), self.script.objects.len());
        // What is true even of unrelated objects, such as `AB = BA`, is of little use.
        let values = self.script.objects.iter().map(|own| match own.kind {
            Kind::Conic => {
                let points =
                    [Kind::Point; 5].map(|kind| plant::free_value(kind, None, Draw::Generic, self.dice));
                geometry::call("conic", &Vec::from_iter(points.into_iter().flatten()))
            }
            kind => plant::free_value(kind, None, Draw::Generic, self.dice),
        });
        let unrelated = Figure { values: values.collect(), ..Figure::default() };
        for _ in 0..ATTEMPTS {
            let Some(claim) = self.true_in(&main, &CLAIMS) else { continue };
            // A claim on a sign is true of half of all figures, and would crowd out the others.
            if matches!(claim.arguments()[0], Call("abs", _)) && !self.dice.one_in(4) {
                continue;
            }
            if !self.generic.meets(&claim) {
                facts.special.push(claim);
            } else if claim.objects().iter().any(|place| place + 2 >= objects)
                && (!unrelated.meets(&claim) || self.dice.one_in(40))
            {
                facts.general.push(claim);
            }
            if if plants.is_empty() { facts.general.len() >= 3 } else { facts.special.len() >= 5 } {
                break;
            }
        }
        for Plant { place, position, .. } in plants {
            let sides = vec![Expression::Object(*place), position.clone()];
            match (self.script.objects[*place].kind, main.value(position)) {
                (Kind::Point, Ok(Value::Line(_) | Value::Circle(_) | Value::Conic(_))) => {
                    facts.special.push(Call("on", sides))
                }
                (_, Ok(_)) => facts.special.push(Call("=", sides)),
                _ => {}
            }
        }
        self.dice.shuffle(&mut facts.special);
        facts
    }

    /// Equations of these forms that are true in one of the special figures, and not in the main one.
    fn rival_equations<const N: usize>(&mut self, forms: &Forms) -> Option<[Expression; N]> {
        let (rival, main) =
            (self.dice.choose(&self.candidates[1 + GENERIC_FIGURES..])?.clone(), self.main.clone());
        let found = (0..40).filter_map(|_| self.true_in(&rival, forms).filter(|own| !main.meets(own)));
        found.take(N).collect::<Vec<_>>().try_into().ok()
    }

    fn widened(&mut self, fact: &Expression) -> Option<Expression> {
        if self.dice.one_in(3) {
            let [rival] = (0..3).find_map(|_| self.rival_equations(&CLAIMS))?;
            return Some(Call("or", vec![fact.clone(), rival])).filter(|wider| self.main.meets(wider));
        }
        let Call("=", sides) = fact else { return None };
        let forms = match self.main.value(&sides[0]).ok()? {
            Value::Directed(_) => &WIDER_FOR_DIRECTED_ANGLES,
            Value::Number(_) if is_angle(&self.script, &sides[0]) => &WIDER_FOR_ANGLES,
            Value::Number(_) => &WIDER_FOR_NUMBERS,
            _ => return None,
        };
        let rivals: [Expression; 2] = (0..3).find_map(|_| self.rival_equations(&EQUATIONS))?;
        let parts = sides.iter().chain(rivals.iter().flat_map(Expression::arguments)).cloned();
        self.filler().with('N', parts).any(forms, 0).filter(|wider| self.main.meets(wider))
    }

    /// An inequality with the main figure inside and a special one on its border.
    fn border(&mut self) -> Option<Expression> {
        let [equation] = (0..3).find_map(|_| self.rival_equations(&BORDERS))?;
        ["<=", ">="]
            .map(|sign| Call(sign, equation.arguments().to_vec()))
            .into_iter()
            .find(|own| self.main.meets(own))
    }

    fn restriction(&mut self) -> Option<Expression> {
        let main = self.main.clone();
        (0..20).find_map(|_| self.true_in(&main, &RESTRICTIONS))
    }

    /// At the end, or anywhere below the objects that it speaks of.
    fn assume(&mut self, claim: Expression) {
        let (first, last) = (self.script.first_place_for(&claim), self.script.statements.len());
        let place = if self.dice.one_in(2) { last } else { first + self.dice.below(last - first + 1) };
        let statement = match &claim {
            Call("square" | "rectangle" | "rhombus" | "parallelogram", corners)
                if corners.iter().all(|own| matches!(own, Expression::Object(_))) && self.dice.one_in(2) =>
            {
                Statement::Polygon(claim, 0..0)
            }
            _ => Statement::Assume(claim),
        };
        self.script.statements.insert(place, statement);
    }

    /// Puts `implies` or `iff` before the first claim.
    fn make_conditional(&mut self, premise: Expression) -> Option<()> {
        let claims = &mut self.script.claims;
        claims[0].implication().0.is_none().then_some(())?;
        claims[0] = Call("implies", vec![premise, claims[0].clone()]);
        if self.dice.one_in(2) {
            claims.insert(1, claims[0].converse()?);
        }
        Some(())
    }

    /// Those facts go first that are true in a figure in which the others are false: they are reducible hypotheses.
    fn put_weakest_first(&self, facts: &mut [Expression]) {
        let is_whole =
            |figure: &&Figure| self.script.statements.iter().all(|own| figure.follows(&self.script, own));
        let rivals = self.candidates.iter().filter(|own| own.is_spread(&self.script)).filter(is_whole);
        let rivals: Vec<&Figure> =
            rivals.filter(|own| facts.iter().any(|fact| own.truth(fact) == Ok(false))).collect();
        facts.sort_by_cached_key(|fact| {
            let mut meeting = rivals.iter().filter(|own| own.meets(fact)).peekable();
            meeting.peek().is_none() || meeting.any(|own| own.is_generic)
        });
    }

    fn claims(&mut self, aim: Aim, facts: Facts, figures: &[Figure]) -> Option<Vec<Expression>> {
        let Facts { special: mut facts, general } = facts;
        facts.extend(general.into_iter().rev());
        facts.retain(|fact| self.script.expressions_from(0).all(|own| own != fact));
        let spread: Vec<&Figure> = figures.iter().filter(|figure| figure.is_spread(&self.script)).collect();
        let failures = |claim: &Expression| -> Vec<&Figure> {
            spread.iter().copied().filter(|figure| figure.truth(claim) == Ok(false)).collect()
        };
        let partial = facts.iter().find(|own| !failures(own).is_empty()).cloned();
        let fails_only_when_special = |claim: &&Expression| {
            let failures = failures(claim);
            !failures.is_empty() && !failures.iter().any(|own| own.is_generic)
        };
        let mut claims = match aim {
            Aim::True => vec![facts.iter().min_by_key(|own| failures(own).len())?.clone()],
            Aim::Partial => vec![partial?],
            Aim::TrueInOrder => {
                let failures = failures(partial.as_ref()?);
                let orders = Vec::from_iter((0..12).filter_map(|_| self.restriction()));
                self.assume(
                    orders
                        .into_iter()
                        .min_by_key(|own| failures.iter().filter(|at| at.meets(own)).count())?,
                );
                vec![partial?]
            }
            Aim::Disjunction => {
                let failures = failures(partial.as_ref()?);
                let others = Vec::from_iter((0..ATTEMPTS).filter_map(|_| self.true_in(failures[0], &CLAIMS)));
                let others = others.into_iter().filter(|own| self.main.truth(own) == Ok(false));
                let other = others.max_by_key(|own| failures.iter().filter(|at| at.meets(own)).count())?;
                vec![Call("or", vec![partial?, other])]
            }
            Aim::FalseOnlyWhenSpecial => vec![facts.iter().find(fails_only_when_special)?.clone()],
            Aim::Pitfall => self.filler().any(&PITFALLS, 1)?.members(),
            Aim::Any => vec![self.filler().any(&CLAIMS, 1).filter(|own| self.main.truth(own).is_ok())?],
        };
        if self.dice.one_in(8) {
            claims.extend(self.dice.choose(&facts).filter(|own| !claims.contains(own)).cloned());
        }
        self.dice.shuffle(&mut claims);
        Some(claims)
    }
}

/// A claim that may or may not be defined or true in the figures of the script.
pub fn any_claim(script: &Script, dice: &mut Dice) -> Option<Expression> {
    let forms = if dice.one_in(2) { &PITFALLS } else { &CLAIMS };
    let claims = Filler::new(&script.objects, dice).any(forms, 1)?.members();
    dice.choose(&claims).cloned()
}
