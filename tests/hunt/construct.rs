//! Small random constructions over all built-ins, each with a generic figure.

use crate::dice::Dice;
use crate::expression::Expression::{self, Call, Whole};
use crate::figure::Figure;
use crate::forms::{CIRCLES, CONICS, Filler, Forms, LINES, POINTS};
use crate::plant::{self, Draw};
use crate::script::{Definition, Guide, Kind, Object, Script, Statement};
use crate::stated;

/// A solution, and then the claims on the new point `P1` that it solves.
static SUCH_THAT: Forms = Forms::new(
    "circumcircle(O1, O2, O3), concyclic(O1, O2, O3, P1); diameter(O1, O2), P1O1 ⟂ P1O2; circle(O1, O2), O1P1 = O1O2;
    segment(O1, O2), O1P1 + P1O2 = O1O2; C1, P1 on C1; S1, P1 on S1; intersect(C1, C2), P1 on C1, P1 on C2;
    midpoint(O1, O2), collinear(O1, P1, O2), P1O1 = P1O2; foot(O1, L1), P1 on L1, O1P1 = dist(O1, L1);
    foot(O1, L1), O1P1 <= dist(O1, L1), P1 on L1; translate(O1, O2, O3), O1P1 ∥ O2O3, O3P1 ∥ O2O1;
    circumcenter(O1, O2, O3), P1O1 = P1O2, P1O1 = P1O3; orthocenter(O1, O2, O3), O1P1 ⟂ O2O3, O2P1 ⟂ O1O3;
    incenter(O1, O2, O3), inside(P1, O1, O2, O3), ∠O2O1P1 = ∠P1O1O3, ∠O1O2P1 = ∠P1O2O3;
    line_at(O1, O1O2, G1), ∠O2O1P1 = G1",
);
static TWO_POINTS: Forms = Forms::new("intersect(L, K); intersect(K, K); intersect(K, S); intersect(L, E)");
static TWO_LINES: Forms =
    Forms::new("tangent(O, K); tangent(O, E); external_tangents(K, K); internal_tangents(K, K);
    external_tangents(K1, reflect(K1, O)); internal_tangents(K1, reflect(K1, O)); internal_tangents(K1, dilate(K1, O, -2))");
static OTHER_POINTS: Forms = Forms::new(
    "intersect(O1O, circle(O, O1)) other than O1; intersect(C, K) other than O; intersect(K, S) other than O;
    intersect(O1O, ellipse(O, O, O1)) other than O1; intersect(O1O, hyperbola(O, O, O1)); intersect(L, E) other than O;
    intersect(circumcircle(O1, O2, O3), conic(O1, O2, O3, O4, centroid(O1, O2, O3)));
    intersect(diameter(O1, O2), conic(O1, O2, O3, O4, centroid(O1, O2, O3)))",
);
static TWO_NAMED: Forms = Forms::new("O, O");
static OLD_CORNERS: Forms = Forms::new("O; O, O; O, O; O, O, O");
/// Each is a line or a circle, and only its declaration says which.
static INVERSES: Forms = Forms::new(
    "invert(C, K); invert(C, K); invert(O1O, circle(O1, O)); invert(circumcircle(O1, O, O), circle(O1, O))",
);

/// The words of a named figure, how many corners it has, and where its last corners are.
static SHAPES: [(&str, usize, Option<Forms>); 13] = [
    ("triangle", 3, None),
    ("acute triangle", 3, None),
    ("acute triangle", 3, None),
    ("equilateral triangle", 3, Some(Forms::new("either(rotate(O1, O2, 60), rotate(O1, O2, -60))"))),
    ("quadrilateral", 4, None),
    ("square", 4, Some(Forms::new("either(rotate(O1, O2, 90), rotate(O1, O2, -90)), translate(O3, O2, O1)"))),
    ("rectangle", 4, Some(Forms::new("perpendicular(O2, O1O2), translate(O3, O2, O1)"))),
    ("rhombus", 4, Some(Forms::new("circle(O2, O1), translate(O3, O2, O1)"))),
    ("parallelogram", 4, Some(Forms::new("translate(O3, O2, O1)"))),
    ("trapezoid", 4, Some(Forms::new("parallel(O3, O1O2)"))),
    ("cyclic quadrilateral", 4, Some(Forms::new("circumcircle(O1, O2, O3)"))),
    ("regular polygon", 3, Some(Forms::new("either(rotate(O1, O2, 60), rotate(O1, O2, -60))"))),
    (
        "regular polygon",
        5,
        Some(Forms::new(
            "either(rotate(O1, O2, 108), rotate(O1, O2, -108)), similar_point(O3, O1, O2, O2, O3),
            similar_point(O4, O1, O2, O2, O3)",
        )),
    ),
];

struct Builder<'a> {
    script: Script,
    figure: Figure,
    dice: &'a mut Dice,
}

/// A start of free objects, and about so many steps more. If it `is_stated`, many of them are given by `assume`.
pub fn construction(steps: usize, is_stated: bool, dice: &mut Dice) -> (Script, Figure) {
    let figure = Figure { side: dice.below(2), ..Figure::default() };
    let mut builder = Builder { script: Script::default(), figure, dice };
    builder.start();
    let size = builder.script.objects.len() + steps;
    for _ in 0..10 * steps {
        if builder.script.objects.len() >= size {
            break;
        }
        let before = (builder.script.clone(), builder.figure.clone());
        let step = if is_stated && !builder.dice.one_in(3) { builder.add_stated() } else { builder.extend() };
        if step.is_none() {
            (builder.script, builder.figure) = before;
        }
    }
    if is_stated && builder.dice.one_in(2) {
        stated::declare_earlier(&mut builder.script, builder.dice);
    }
    (builder.script, builder.figure)
}

impl Builder<'_> {
    /// Adds an object if it exists in the figure.
    fn add(&mut self, object: Object) -> Option<()> {
        let value = plant::next_value(&self.script, &object, &self.figure, Draw::Generic, self.dice)?;
        self.figure.values.push(Some(value));
        self.script.statements.push(Statement::Declare(self.script.objects.len()));
        self.script.objects.push(object);
        Some(())
    }

    fn add_several(&mut self, count: usize, kind: Kind, definition: Definition) {
        for _ in 0..count {
            self.add(Object::new(kind, definition.clone()));
        }
    }

    fn start(&mut self) {
        let count = self.dice.pick(&[2, 3, 3, 4]);
        match self.dice.below(26) {
            roll @ (0..10 | 20..) => {
                let shape = if roll < 10 { 0 } else { self.dice.below(SHAPES.len()) };
                while self.add_polygon(shape, Vec::new()).is_none() {
                    self.script = Script::default();
                    self.figure.values.clear();
                }
            }
            10..15 => self.add_several(count, Kind::Point, Definition::Free),
            15..17 => {
                self.add_several(1, Kind::Circle, Definition::Free);
                self.add_several(count, Kind::Point, Definition::On(Expression::Object(0)));
            }
            17 => self.add_several(count.min(3), Kind::Number, Definition::Free),
            18 => {
                self.add_several(2, Kind::Point, Definition::Free);
                self.add_several(1, Kind::Angle, Definition::Free);
            }
            _ => {
                self.add_several(1, Kind::Number, Definition::Free);
                for x in [Whole(0), Expression::Object(0)] {
                    self.add_several(1, Kind::Point, Definition::Is(Call("", vec![x, Whole(0)])));
                }
                self.add_several(1, Kind::Point, Definition::Free);
            }
        }
    }

    /// A named figure whose first corners are the given ones.
    fn add_polygon(&mut self, shape: usize, mut corners: Vec<Expression>) -> Option<()> {
        let (words, count, loci) = &SHAPES[shape];
        let (first, old) = (self.script.objects.len(), corners.len());
        let new = first..first + count.checked_sub(old)?;
        corners.extend(new.clone().map(Expression::Object));
        let mut filler = Filler::new(&[], self.dice).with('O', corners.clone());
        let loci = loci.as_ref().map_or(Some(Vec::new()), |own| Some(filler.any(own, 0)?.members()))?;
        // The text may start at any corner, and go either way round.
        corners.rotate_left(self.dice.below(*count));
        if self.dice.one_in(2) {
            corners.reverse();
        }
        let (claim, above) = (Call(words, corners), self.script.statements.len());
        for place in old..*count {
            let loci = Vec::from_iter((place + loci.len()).checked_sub(*count).map(|at| loci[at].clone()));
            let claim = if place + 1 == *count { claim.clone() } else { Call("and", Vec::new()) };
            self.add(Object {
                guide: Some(Guide { claim, loci }),
                ..Object::new(Kind::Point, Definition::Free)
            })?;
        }
        self.figure.meets(&claim).then(|| {
            self.script.statements.truncate(above);
            self.script.statements.push(Statement::Polygon(claim, new));
        })
    }

    /// A free object, and the hypotheses that say where it is.
    fn add_stated(&mut self) -> Option<()> {
        let object = stated::object(&self.script, self.dice)?;
        let claims = object.guide.as_ref()?.claim.members();
        self.add(object)?;
        self.script.statements.extend(claims.into_iter().map(Statement::Assume));
        Some(())
    }

    fn extend(&mut self) -> Option<()> {
        let (roll, next) = (self.dice.below(62), Expression::Object(self.script.objects.len()));
        let other_kind = self.dice.pick(&[Kind::Line, Kind::Circle]);
        let mut filler = Filler::new(&self.script.objects, self.dice);
        let (kind, definition) = match roll {
            0 => (Kind::Point, Definition::Free),
            1 => (other_kind, Definition::Free),
            2 if other_kind == Kind::Circle => (other_kind, Definition::About(filler.part('O', 0)?)),
            2 | 48 => (other_kind, Definition::Through(vec![filler.part('O', 0)?])),
            49 => (Kind::Circle, Definition::Through(filler.any(&TWO_NAMED, 0)?.members())),
            50 | 51 => {
                let (corners, shape) =
                    (filler.any(&OLD_CORNERS, 0)?.members(), self.dice.below(SHAPES.len()));
                return self.add_polygon(shape, corners);
            }
            52 | 53 => (other_kind, Definition::Is(filler.any(&INVERSES, 0)?)),
            54..58 => (Kind::Conic, Definition::Is(filler.any(&CONICS, 0)?)),
            58..62 => (Kind::Point, Definition::On(filler.part('E', 0)?)),
            3..8 => (Kind::Point, Definition::On(filler.part('C', 1)?)),
            8..11 => (Kind::Point, Definition::On(filler.part('S', 1)?)),
            11..14 => {
                let mut members = filler.with('P', [next]).any(&SUCH_THAT, 0)?.members();
                let guide = Guide { loci: vec![members.remove(0)], claim: Call("and", members) };
                return self.add(Object {
                    such_that: Some(guide.claim.clone()),
                    guide: Some(guide),
                    ..Object::new(Kind::Point, Definition::Free)
                });
            }
            14 | 15 => return filler.any(&TWO_POINTS, 0).and_then(|call| self.add_both(Kind::Point, call)),
            16 | 46 => return filler.any(&TWO_LINES, 0).and_then(|call| self.add_both(Kind::Line, call)),
            17 | 47 => (Kind::Point, Definition::Is(filler.any(&OTHER_POINTS, 0)?)),
            18 => (Kind::Number, Definition::Is(filler.part('N', 1)?)),
            19..23 => (Kind::Line, Definition::Is(filler.any(&LINES, 1)?)),
            23..27 => (Kind::Circle, Definition::Is(filler.any(&CIRCLES, 1)?)),
            _ => (Kind::Point, Definition::Is(filler.any(&POINTS, 1)?)),
        };
        self.add(Object::new(kind, definition))
    }

    fn add_both(&mut self, kind: Kind, call: Expression) -> Option<()> {
        let (place, mut values) = (self.script.objects.len(), self.figure.choices(&call).ok()?);
        self.dice.shuffle(&mut values);
        let [first, second] = values[..] else { return None };
        self.figure.values.extend([Some(first), Some(second)]);
        self.script
            .objects
            .extend([Definition::Is(call.clone()), Definition::Twin(call)].map(|own| Object::new(kind, own)));
        self.script.statements.push(Statement::DeclareBoth(place));
        Some(())
    }
}
