//! A theorem as the hunt makes it, and its text.

use std::ops::Range;

use crate::expression::Expression::{self, Call};
use crate::expression::listed;
use crate::geometry::Value;
use crate::reader;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Point,
    Line,
    Circle,
    Number,
    Angle,
    Conic,
}

#[derive(Clone, Debug)]
pub enum Definition {
    Free,
    On(Expression),
    /// A line through a point, or a circle through one or two.
    Through(Vec<Expression>),
    /// A circle about a point.
    About(Expression),
    Is(Expression),
    /// The other value of the call that defines the object before it.
    Twin(Expression),
}

#[derive(Clone, Debug)]
pub struct Object {
    pub kind: Kind,
    pub definition: Definition,
    pub such_that: Option<Expression>,
    pub guide: Option<Guide>,
}

/// How to draw a free object so that it meets a hypothesis. It is no part of the text.
#[derive(Clone, Debug)]
pub struct Guide {
    pub claim: Expression,
    /// The object itself, or up to two curves for a point to lie on. Not all of their points need meet the claim.
    pub loci: Vec<Expression>,
}

/// A line above the claims. Objects are given by their places.
#[derive(Clone, Debug)]
pub enum Statement {
    /// A named figure, as a call of its words on the corners, and the corners that it declares.
    Polygon(Expression, Range<usize>),
    Declare(usize),
    /// An object and its twin.
    DeclareBoth(usize),
    Assume(Expression),
}

#[derive(Clone, Debug, Default)]
pub struct Script {
    pub objects: Vec<Object>,
    pub statements: Vec<Statement>,
    pub claims: Vec<Expression>,
}

impl Kind {
    pub fn of(value: Value) -> Option<Kind> {
        Some(match value {
            Value::Point(_) => Kind::Point,
            Value::Line(_) => Kind::Line,
            Value::Circle(_) => Kind::Circle,
            Value::Conic(_) => Kind::Conic,
            Value::Number(_) | Value::Directed(_) => Kind::Number,
            Value::Truth(_) => return None,
        })
    }

    pub fn fits(self, value: Value) -> bool {
        Kind::of(value) == Some(if self == Kind::Angle { Kind::Number } else { self })
    }
}

impl Object {
    pub fn new(kind: Kind, definition: Definition) -> Object {
        Object { kind, definition, such_that: None, guide: None }
    }

    /// Declared without `=`.
    pub fn is_free(&self) -> bool {
        !matches!(self.definition, Definition::Is(_) | Definition::Twin(_))
    }

    /// One that is given by coordinates counts as free.
    pub fn is_free_point(&self) -> bool {
        self.kind == Kind::Point && (self.is_free() || matches!(self.definition, Definition::Is(Call("", _))))
    }

    pub fn expressions(&self) -> Vec<&Expression> {
        let own = match &self.definition {
            Definition::Free => &[],
            Definition::Through(points) => &points[..],
            Definition::On(own) | Definition::About(own) | Definition::Is(own) | Definition::Twin(own) => {
                std::slice::from_ref(own)
            }
        };
        own.iter().chain(&self.such_that).collect()
    }
}

impl Statement {
    pub fn declared(&self) -> Range<usize> {
        match *self {
            Statement::Polygon(_, ref new) => new.clone(),
            Statement::Declare(place) => place..place + 1,
            Statement::DeclareBoth(place) => place..place + 2,
            Statement::Assume(_) => 0..0,
        }
    }
}

impl Script {
    pub fn name(&self, place: usize) -> String {
        match self.objects[place].kind {
            Kind::Point => char::from(b'A' + place as u8).to_string(),
            kind => format!("{}{place}", ["", "l", "k", "x", "t", "c"][kind as usize]),
        }
    }

    pub fn names(&self) -> Vec<String> {
        (0..self.objects.len()).map(|place| self.name(place)).collect()
    }

    pub fn read(&self, text: &str) -> Option<Expression> {
        let names = self.names();
        reader::read(text, &|word| names.iter().position(|name| name == word).map(Expression::Object))
    }

    /// Whether the first three objects are points that are not collinear.
    pub fn has_triangle(&self) -> bool {
        matches!(self.statements[0], Statement::Polygon(..))
    }

    pub fn is_corner(&self, place: usize) -> bool {
        self.statements.iter().any(|own| matches!(own, Statement::Polygon(_, new) if new.contains(&place)))
    }

    pub fn has_assume(&self) -> bool {
        self.statements.iter().any(|own| matches!(own, Statement::Assume(_)))
    }

    pub fn expressions_of<'a>(&'a self, statement: &'a Statement) -> Vec<&'a Expression> {
        match statement {
            Statement::Polygon(claim, _) | Statement::Assume(claim) => vec![claim],
            _ => self.objects[statement.declared()].iter().flat_map(Object::expressions).collect(),
        }
    }

    /// Those of the statements from this place on, and the claims.
    pub fn expressions_from(&self, first: usize) -> impl Iterator<Item = &Expression> {
        self.statements[first..].iter().flat_map(|own| self.expressions_of(own)).chain(&self.claims)
    }

    /// The first place among the statements at which all objects of the expression are declared.
    pub fn first_place_for(&self, expression: &Expression) -> usize {
        let objects = expression.objects();
        let declares = |own: &Statement| objects.iter().any(|place| own.declared().contains(place));
        self.statements.iter().rposition(declares).map_or(1, |place| place + 1)
    }

    /// Whether it is a circle, an arc or a conic.
    fn is_curved(&self, curve: &Expression) -> bool {
        match curve {
            Expression::Object(place) => matches!(self.objects[*place].kind, Kind::Circle | Kind::Conic),
            Call("reflect" | "translate" | "rotate" | "dilate", arguments) => self.is_curved(&arguments[0]),
            Call("diameter" | "arc" | "other_arc" | "conic" | "ellipse" | "hyperbola" | "parabola", _) => {
                true
            }
            Call(name, _) => name.ends_with("circle"),
            _ => false,
        }
    }

    /// Whether it is a call that may stand for either of two values.
    pub fn is_choice(&self, expression: &Expression) -> bool {
        match expression {
            Call("intersect" | "other than", curves) => curves.iter().any(|own| self.is_curved(own)),
            // As a claim it starts with a curve.
            Call("tangent", arguments) => {
                matches!(arguments[0], Expression::Object(place) if self.objects[place].kind == Kind::Point)
            }
            _ => matches!(expression, Call("external_tangents" | "internal_tangents", _)),
        }
    }

    pub fn has_choice(&self, expression: &Expression) -> bool {
        expression.parts().iter().any(|part| self.is_choice(part))
    }

    pub fn source(&self) -> String {
        self.written(&self.names(), &[])
    }

    /// With these names, and with more hypotheses just above the claims.
    pub fn written(&self, names: &[String], assumed: &[String]) -> String {
        let statements = self.statements.iter().map(|statement| match statement {
            Statement::Polygon(Call(shape, corners), _) => format!("{shape} {}", listed(corners, names)),
            Statement::Polygon(..) => unreachable!("a named figure is a call"),
            Statement::Assume(claim) => format!("assume {}", claim.written(names)),
            Statement::Declare(place) | Statement::DeclareBoth(place) => {
                let Object { kind, definition, such_that, .. } = &self.objects[*place];
                let origin = match definition {
                    Definition::Free => String::new(),
                    Definition::On(curve) => format!(" on {}", curve.written(names)),
                    Definition::Through(points) => format!(" through {}", listed(points, names)),
                    Definition::About(point) => format!(" center {}", point.written(names)),
                    Definition::Is(value) | Definition::Twin(value) => format!(" = {}", value.written(names)),
                };
                let such_that = such_that.as_ref().map(|own| format!(" such that {}", own.written(names)));
                let keyword = ["point", "line", "circle", "number", "angle", "conic"][*kind as usize];
                format!(
                    "{keyword} {}{origin}{}",
                    names[statement.declared()].join(", "),
                    such_that.unwrap_or_default()
                )
            }
        });
        let assumed = assumed.iter().map(|claim| format!("assume {claim}"));
        let claims =
            self.claims.chunk_by(|claim, next| claim.converse().as_ref() == Some(next)).map(|group| {
                let text = group[0].written(names);
                format!(
                    "prove {}",
                    if group.len() == 1 { text } else { text.replacen(" implies ", " iff ", 1) }
                )
            });
        statements.chain(assumed).chain(claims).map(|line| line + "\n").collect()
    }
}
