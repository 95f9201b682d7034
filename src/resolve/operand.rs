//! What a part of an expression stands for.

use crate::diagnostic::Span;
use crate::geometry::ObjectId;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Value {
    Object(ObjectId),
    /// Two points written as one word: their line or their distance.
    Pair([ObjectId; 2]),
    /// What a reported mistake leaves. It fits anywhere, and nothing is built from it.
    Unknown,
}

impl Value {
    pub fn object(self) -> Option<ObjectId> {
        if let Value::Object(id) = self { Some(id) } else { None }
    }
}

#[derive(Clone, Copy)]
pub struct Operand {
    pub value: Value,
    pub span: Span,
}

impl Operand {
    /// `None` stands for an object that a mistake has prevented.
    pub fn of(object: Option<ObjectId>, span: Span) -> Operand {
        Operand { value: object.map_or(Value::Unknown, Value::Object), span }
    }
}
