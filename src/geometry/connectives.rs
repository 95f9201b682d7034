//! Joining claims, and taking them apart.

use super::builtins::Builtin;
use super::builtins::logic::{AND, IMPLIES, OR};
use super::{Construction, Definition, Kind, ObjectId};

impl Construction {
    /// Joins claims by a connective. The result is a restriction if one of them is.
    pub fn connect(&mut self, connective: &'static Builtin, claims: Vec<ObjectId>) -> ObjectId {
        let has_restriction = claims.iter().any(|&claim| self[claim].kind == Kind::Restriction);
        let kind = if has_restriction { Kind::Restriction } else { connective.result };
        self.add(kind, Definition::Call(connective, claims))
    }

    /// The premise and the conclusion of an implication.
    pub fn as_implication(&self, claim: ObjectId) -> Option<[ObjectId; 2]> {
        self.as_call(claim).filter(|&(name, _)| name == IMPLIES.name)?.1.try_into().ok()
    }

    /// Whether a claim joins others.
    pub fn is_compound(&self, claim: ObjectId) -> bool {
        self.as_call(claim).is_some_and(|(name, _)| [AND.name, OR.name, IMPLIES.name].contains(&name))
    }

    /// The claims that are left when one is taken apart at these connectives, in the order of the text.
    pub fn parts(&self, claim: ObjectId, connectives: &[&Builtin]) -> Vec<ObjectId> {
        match self.as_call(claim) {
            Some((name, parts)) if connectives.iter().any(|connective| connective.name == name) => {
                parts.iter().flat_map(|&part| self.parts(part, connectives)).collect()
            }
            _ => vec![claim],
        }
    }
}
