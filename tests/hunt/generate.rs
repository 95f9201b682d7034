//! Random constructions over all built-ins, with a claim that is true or false in one of their figures.

use crate::geometry::Value;
use crate::script::{Definition, Dice, Draw, Expression, Figure, Kind, Object, Script};

/// A name and its arguments: `P`oint, `L`ine, `K` circle, `C`urve, `S`egment or ray, `N`umber, `F`actor, `I`nteger,
/// school `A`ngle, `D`irected angle, `G` constant angle, `T` any angle, `U` constant or school angle, `Q` claim,
/// `l`ength, signed `a`rea.
type Form = (&'static str, &'static str);

#[rustfmt::skip]
const POINTS: &[Form] = &[
    ("midpoint", "PP"), ("midpoint", "PP"), ("foot", "PL"), ("foot", "PL"), ("intersect", "LL"), ("intersect", "LL"),
    ("intersect", "LL"), ("intersect", "LK"), ("intersect", "KL"), ("intersect", "KK"), ("reflect", "PP"), ("reflect", "PL"),
    ("translate", "PPP"), ("rotate", "PPU"), ("dilate", "PPF"), ("invert", "PK"), ("similar_point", "PPPPP"), ("center", "K"),
    ("centroid", "PPP"), ("circumcenter", "PPP"), ("orthocenter", "PPP"), ("incenter", "PPP"), ("excenter", "PPP"),
];
#[rustfmt::skip]
const LINES: &[Form] = &[
    ("line", "PP"), ("line", "PP"), ("line", "PP"), ("line", "PP"), ("line", "PP"), ("line", "PP"), ("parallel", "PL"),
    ("perpendicular", "PL"), ("line_at", "PLT"), ("perpendicular_bisector", "PP"), ("angle_bisector", "PPP"),
    ("external_bisector", "PPP"), ("trisector", "PPP"), ("tangent", "PK"), ("polar", "PK"), ("radical_axis", "KK"),
];
#[rustfmt::skip]
const CIRCLES: &[Form] = &[
    ("circle", "PP"), ("circle", "PP"), ("circle", "PN"), ("diameter", "PP"), ("circumcircle", "PPP"), ("circumcircle", "PPP"),
    ("incircle", "PPP"), ("excircle", "PPP"), ("angle_circle", "PPT"), ("apollonius_circle", "PPF"),
];
#[rustfmt::skip]
const MEASURES: &[Form] = &[
    ("dist", "PP"), ("dist", "PP"), ("dist", "PP"), ("dist", "PP"), ("dist", "PP"), ("dist", "PL"), ("radius", "K"), ("area", "PPP"),
    ("signed_area", "PPP"), ("ratio", "PPPP"), ("power", "PK"), ("sin", "A"), ("cos", "A"), ("tan", "A"), ("tan", "D"),
];
const ARITHMETIC: &[Form] = &[
    ("+", "NN"),
    ("+", "NN"),
    ("-", "NN"),
    ("*", "NN"),
    ("*", "FN"),
    ("/", "NN"),
    ("^", "NI"),
    ("sqrt", "N"),
    ("abs", "N"),
];
#[rustfmt::skip]
const CLAIMS: &[Form] = &[
    ("=", "PP"), ("=", "NN"), ("=", "NN"), ("=", "NN"), ("=", "NF"), ("=", "AA"), ("=", "AU"), ("=", "DD"), ("=", "DT"), ("collinear", "PPP"),
    ("concyclic", "PPPP"), ("concurrent", "LLL"), ("parallel", "LL"), ("perpendicular", "LL"), ("midpoint", "PPP"), ("on", "PC"),
    ("on", "PS"), ("tangent", "CK"), ("similar", "PPPPPP"), ("congruent", "PPPPPP"),
];
const RESTRICTIONS: &[Form] = &[
    ("<", "NN"),
    ("<", "AU"),
    ("between", "PPP"),
    ("same_side", "PPL"),
    ("inside", "PPPP"),
    ("convex", "PPPP"),
    ("not", "Q"),
];

struct Maker {
    dice: Dice,
    script: Script,
    figure: Figure,
}

#[rustfmt::skip]
const EQUATIONS: &[Form] = &[
    ("=", "ll"), ("=", "ll"), ("collinear", "PPP"), ("parallel", "LL"), ("perpendicular", "LL"), ("on", "PK"), ("=", "DD"), ("=", "aa"),
];
/// The moves of a walk through the figures that meet some equations.
const MOVES: usize = 1200;

/// Free points under equations. The claim is true in most of the figures on the grid that meet them.
fn of_equations(mut maker: Maker) -> Script {
    let free = Object { kind: Kind::Point, definition: Definition::Free, by_conditions: false };
    maker.script.objects = vec![free; 3 + maker.dice.below(3)];
    let count = 1 + maker.dice.below(3);
    while maker.script.assumptions.len() < count {
        maker.script.assumptions.clear();
        maker.figure = maker.script.figure(Draw::Grid, &mut maker.dice).unwrap_or_default();
        maker.script.assumptions = (0..count).filter_map(|_| maker.search(EQUATIONS, true, 30)).collect();
    }
    let mut solutions = vec![maker.figure.clone()];
    for _ in 0..MOVES {
        let mut figure = maker.dice.pick(&solutions);
        for _ in 0..=maker.dice.below(2) {
            let place = maker.dice.below(figure.len());
            figure[place] = maker.script.objects[place].place(&Figure::new(), Draw::Grid, &mut maker.dice);
        }
        if maker.script.assumptions.iter().all(|own| own.truth(&figure) == Ok(true)) {
            solutions.push(figure);
        }
    }
    let judges: Vec<Figure> = (0..8).map(|_| maker.dice.pick(&solutions)).collect();
    let mut claims = Vec::new();
    while claims.len() < 8 {
        let vanishing = |maker: &mut Maker| {
            let Expression::Call(_, sides) = maker.call(("=", "ll"), 0) else {
                unreachable!("a call was made")
            };
            [Expression::Call("-", sides), maker.part('l', 0), maker.part('a', 0)][maker.dice.below(3)]
                .clone()
        };
        let product = Expression::Call("*", vec![vanishing(&mut maker), vanishing(&mut maker)]);
        let either = Expression::Call("=", vec![product, Expression::Fraction(0, 1)]);
        let found = maker.search(EQUATIONS, true, 20);
        claims.extend(
            found.into_iter().chain([either]).filter(|claim| !maker.script.assumptions.contains(claim)),
        );
    }
    let votes = |claim: &Expression| judges.iter().filter(|figure| claim.truth(figure) == Ok(true)).count();
    Script { claim: claims.into_iter().max_by_key(votes), solutions, ..maker.script }
}

pub fn script(seed: u64) -> Script {
    let mut maker = Maker { dice: Dice(seed), script: Script::default(), figure: Figure::new() };
    if seed % 5 == 4 {
        return of_equations(maker);
    }
    let (start, size) = (maker.dice.below(8), 4 + maker.dice.below(6));
    for place in 0..2 + usize::from(start > 1) {
        let definition = match (place, start) {
            (2, 4..) => Definition::Apex,
            (1, 0) if maker.dice.below(3) == 0 => Definition::Is(maker.call(("", "FF"), 0)),
            _ => Definition::Free,
        };
        maker.add(Kind::Point, definition);
    }
    while maker.script.objects.len() < size {
        maker.extend();
    }
    if maker.dice.below(5) == 0 {
        let form = maker.dice.pick(RESTRICTIONS);
        let assumption = maker.search(&[form], true, 20);
        maker.script.assumptions.extend(assumption);
    }
    while maker.script.claim.is_none() {
        let (forms, is_true) = ([maker.dice.pick(CLAIMS), maker.dice.pick(CLAIMS)], maker.dice.below(8) > 0);
        maker.script.claim = maker.search(&forms, is_true, 40);
    }
    maker.script
}

impl Maker {
    /// Adds an object if it exists in the figure.
    fn add(&mut self, kind: Kind, definition: Definition) {
        let object = Object { kind, definition, by_conditions: self.dice.below(7) == 0 };
        if let Ok(value) = object.place(&self.figure, Draw::Generic, &mut self.dice) {
            self.figure.push(Ok(value));
            self.script.objects.push(object);
        }
    }

    fn extend(&mut self) {
        let (kind, forms) = self.dice.pick(&[
            (Kind::Point, POINTS),
            (Kind::Point, POINTS),
            (Kind::Point, POINTS),
            (Kind::Line, LINES),
            (Kind::Circle, CIRCLES),
        ]);
        let definition = match (self.dice.below(20), kind) {
            (0, _) => Definition::Free,
            (1, Kind::Line | Kind::Circle) => Definition::At(self.part('P', 1)),
            (1..=3, Kind::Point) => Definition::On(self.part('C', 1)),
            (4, Kind::Point) => Definition::On(self.part('S', 1)),
            _ => Definition::Is(self.any(forms, 1)),
        };
        self.add(kind, definition);
    }

    /// A claim of this truth in the figure that speaks of one of the last two objects, and does not repeat itself.
    fn search(&mut self, forms: &[Form], truth: bool, attempts: usize) -> Option<Expression> {
        (0..attempts).find_map(|_| {
            let claim = self.any(forms, 2);
            let Expression::Call(name, parts) = &claim else { return None };
            let sorted = |part: &Expression| std::collections::BTreeSet::from_iter(part.objects());
            let sets: Vec<_> = if parts.len() == 6 {
                parts.chunks(3).map(|own| own.iter().flat_map(sorted).collect()).collect()
            } else {
                parts.iter().map(sorted).collect()
            };
            let repeats = *name != "on" && (1..sets.len()).any(|place| sets[..place].contains(&sets[place]));
            let is_late = claim.objects().iter().any(|&place| place + 2 >= self.figure.len());
            (is_late && (!repeats || self.dice.below(60) == 0) && claim.truth(&self.figure) == Ok(truth))
                .then_some(claim)
        })
    }

    fn any(&mut self, forms: &[Form], depth: usize) -> Expression {
        let form = self.dice.pick(forms);
        self.call(form, depth)
    }

    fn call(&mut self, (name, letters): Form, depth: usize) -> Expression {
        let mut parts: Vec<Expression> = Vec::new();
        for letter in letters.chars() {
            let fresh = (0..4).map(|_| self.part(letter, depth)).find(|part| !parts.contains(part));
            parts.push(fresh.unwrap_or_else(|| self.part(letter, depth)));
        }
        Expression::Call(name, parts)
    }

    fn named(&mut self, is_wanted: fn(&Value) -> bool) -> Option<Expression> {
        let places: Vec<usize> = (0..self.figure.len())
            .filter(|&place| self.figure[place].as_ref().is_ok_and(is_wanted))
            .collect();
        (!places.is_empty()).then(|| Expression::Object(self.dice.pick(&places)))
    }

    fn part(&mut self, letter: char, depth: usize) -> Expression {
        let (roll, deeper) = (self.dice.below(12), depth.saturating_sub(1));
        let named = match letter {
            'P' => self.named(|value| matches!(value, Value::Point(_))),
            'L' if roll < 6 => self.named(|value| matches!(value, Value::Line(_))),
            'K' if roll < 10 => self.named(|value| matches!(value, Value::Circle(_))),
            _ => None,
        };
        named.unwrap_or_else(|| match letter {
            'l' => self.call(("dist", "PP"), 0),
            'a' => self.call(("signed_area", "PPP"), 0),
            'L' => self.call(("line", "PP"), 0),
            'K' => self.any(&[("circle", "PP"), ("diameter", "PP"), ("circumcircle", "PPP")], 0),
            'C' => self.part(if roll < 6 { 'L' } else { 'K' }, depth),
            'S' => self.any(&[("segment", "PP"), ("ray", "PP")], 0),
            'N' if depth > 0 && roll < 4 => self.any(ARITHMETIC, deeper),
            'N' => self.any(MEASURES, 0),
            'F' => Expression::Fraction(self.dice.pick(&[1, 1, 2, 3, -1, 4]), self.dice.pick(&[1, 1, 2, 3])),
            'I' => Expression::Fraction(self.dice.pick(&[2, 2, 3]), 1),
            'A' if depth > 1 && roll < 4 => {
                self.any(&[("+", "AA"), ("+", "AU"), ("-", "AA"), ("*", "IA")], deeper)
            }
            'A' => self.call(("angle", "PPP"), 0),
            'D' if depth > 1 && roll < 3 => self.any(&[("+", "DD"), ("-", "DT"), ("*", "ID")], deeper),
            'D' => self.any(&[("dangle", "PPP"), ("dangle", "LL")], 0),
            'G' => Expression::Degrees(self.dice.pick(&[90, 90, 60, 60, 45, 30, 120, 180, 72, 20, 15])),
            'T' => self.part(if roll < 6 { 'G' } else { 'D' }, depth),
            'U' => self.part(if roll < 9 { 'G' } else { 'A' }, depth),
            _ => self.any(CLAIMS, 0),
        })
    }
}
