//! A theorem as the hunt makes it, and its text.

use crate::expression::Expression::{self, Call};
use crate::reader;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Point,
    Line,
    Circle,
    Number,
    Angle,
}

#[derive(Clone, Debug)]
pub enum Definition {
    Free,
    On(Expression),
    /// A line through a point, or a circle about it.
    At(Expression),
    Is(Expression),
    /// The other value of the call that defines the object before it.
    Twin(Expression),
}

#[derive(Clone, Debug)]
pub struct Object {
    pub kind: Kind,
    pub definition: Definition,
    pub such_that: Option<SuchThat>,
}

#[derive(Clone, Debug)]
pub struct SuchThat {
    pub claim: Expression,
    /// A point or a curve of points that meet the claim.
    pub solution: Expression,
}

/// A line above the claims. Objects are given by their places.
#[derive(Clone, Debug)]
pub enum Statement {
    /// Of the first three objects.
    Triangle,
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

impl Object {
    pub fn new(kind: Kind, definition: Definition) -> Object {
        Object { kind, definition, such_that: None }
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
            Definition::Free => None,
            Definition::On(own) | Definition::At(own) | Definition::Is(own) | Definition::Twin(own) => {
                Some(own)
            }
        };
        own.into_iter().chain(self.such_that.as_ref().map(|own| &own.claim)).collect()
    }
}

impl Statement {
    pub fn declared(&self) -> std::ops::Range<usize> {
        match *self {
            Statement::Triangle => 0..3,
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
            kind => format!("{}{place}", ["", "l", "k", "x", "t"][kind as usize]),
        }
    }

    pub fn names(&self) -> Vec<String> {
        (0..self.objects.len()).map(|place| self.name(place)).collect()
    }

    pub fn read(&self, text: &str) -> Option<Expression> {
        let names = self.names();
        reader::read(text, &|word| names.iter().position(|name| name == word).map(Expression::Object))
    }

    pub fn has_triangle(&self) -> bool {
        matches!(self.statements[0], Statement::Triangle)
    }

    pub fn has_assume(&self) -> bool {
        self.statements.iter().any(|own| matches!(own, Statement::Assume(_)))
    }

    pub fn expressions_of<'a>(&'a self, statement: &'a Statement) -> Vec<&'a Expression> {
        match statement {
            Statement::Assume(claim) => vec![claim],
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

    /// Whether it is a call that may stand for either of two values.
    pub fn is_choice(&self, expression: &Expression) -> bool {
        let is = |kind: Kind, makers: &[&str], own: &Expression| match own {
            Expression::Object(place) => self.objects[*place].kind == kind,
            Call(name, _) => makers.iter().any(|maker| name.ends_with(maker)),
            _ => false,
        };
        match expression {
            Call("intersect" | "other than", curves) => {
                curves.iter().any(|own| is(Kind::Circle, &["circle", "diameter"], own))
            }
            // As a claim it starts with a curve.
            Call("tangent", arguments) => is(Kind::Point, &[], &arguments[0]),
            _ => false,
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
            Statement::Triangle => format!("triangle {}", names[..3].join(", ")),
            Statement::Assume(claim) => format!("assume {}", claim.written(names)),
            Statement::Declare(place) | Statement::DeclareBoth(place) => {
                let Object { kind, definition, such_that } = &self.objects[*place];
                let origin = match definition {
                    Definition::Free => String::new(),
                    Definition::On(curve) => format!(" on {}", curve.written(names)),
                    Definition::At(point) if *kind == Kind::Line => {
                        format!(" through {}", point.written(names))
                    }
                    Definition::At(point) => format!(" center {}", point.written(names)),
                    Definition::Is(value) | Definition::Twin(value) => format!(" = {}", value.written(names)),
                };
                let such_that =
                    such_that.as_ref().map(|own| format!(" such that {}", own.claim.written(names)));
                let keyword = ["point", "line", "circle", "number", "angle"][*kind as usize];
                format!(
                    "{keyword} {}{origin}{}",
                    names[statement.declared()].join(", "),
                    such_that.unwrap_or_default()
                )
            }
        });
        let assumed = assumed.iter().map(|claim| format!("assume {claim}"));
        let claims = self.claims.iter().map(|claim| format!("prove {}", claim.written(names)));
        statements.chain(assumed).chain(claims).map(|line| line + "\n").collect()
    }
}
