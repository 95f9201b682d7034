//! Small random constructions over all built-ins, each with a generic figure.

use crate::dice::Dice;
use crate::expression::Expression::{self, Call, Whole};
use crate::figure::Figure;
use crate::forms::{CIRCLES, Filler, Forms, LINES, POINTS};
use crate::plant::{self, Draw};
use crate::script::{Definition, Kind, Object, Script, Statement, SuchThat};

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
static TWO_POINTS: Forms = Forms::new("intersect(L, K); intersect(K, K); intersect(K, S)");
static TWO_LINES: Forms = Forms::new("tangent(O, K)");
static OTHER_POINTS: Forms = Forms::new(
    "intersect(O1O, circle(O, O1)) other than O1; intersect(C, K) other than O; intersect(K, S) other than O",
);

struct Builder<'a> {
    script: Script,
    figure: Figure,
    dice: &'a mut Dice,
}

/// A start of free objects, and about so many steps more.
pub fn construction(steps: usize, dice: &mut Dice) -> (Script, Figure) {
    let figure = Figure { side: dice.below(2), ..Figure::default() };
    let mut builder = Builder { script: Script::default(), figure, dice };
    builder.start();
    let size = builder.script.objects.len() + steps;
    for _ in 0..10 * steps {
        if builder.script.objects.len() < size {
            builder.extend();
        }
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
        match self.dice.below(20) {
            0..10 => {
                self.add_several(3, Kind::Point, Definition::Free);
                self.script.statements = vec![Statement::Triangle];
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

    fn extend(&mut self) -> Option<()> {
        let (roll, next) = (self.dice.below(48), Expression::Object(self.script.objects.len()));
        let other_kind = self.dice.pick(&[Kind::Line, Kind::Circle]);
        let mut filler = Filler::new(&self.script.objects, self.dice);
        let (kind, definition) = match roll {
            0 => (Kind::Point, Definition::Free),
            1 => (other_kind, Definition::Free),
            2 => (other_kind, Definition::At(filler.part('O', 0)?)),
            3..8 => (Kind::Point, Definition::On(filler.part('C', 1)?)),
            8..11 => (Kind::Point, Definition::On(filler.part('S', 1)?)),
            11..14 => {
                let mut members = filler.with('P', [next]).any(&SUCH_THAT, 0)?.members();
                let such_that = SuchThat { solution: members.remove(0), claim: Call("and", members) };
                return self.add(Object {
                    such_that: Some(such_that),
                    ..Object::new(Kind::Point, Definition::Free)
                });
            }
            14 | 15 => return filler.any(&TWO_POINTS, 0).and_then(|call| self.add_both(Kind::Point, call)),
            16 => return filler.any(&TWO_LINES, 0).and_then(|call| self.add_both(Kind::Line, call)),
            17 => (Kind::Point, Definition::Is(filler.any(&OTHER_POINTS, 0)?)),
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
