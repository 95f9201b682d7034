//! The connectives. They stand between claims, and no text can call them.

use std::rc::Rc;

use super::{Builtin, builtin};
use crate::geometry::plane::{Arguments, Claim, Compound};
use crate::geometry::{Construction, Definition, Kind, ObjectId, Wanted};

const CLAIMS: &[Wanted] = &[Wanted::Claim, Wanted::Claim];

pub static AND: Builtin = builtin("and", CLAIMS, Kind::Claim, "{0} and {1}", |_, given| {
    Claim::from(Compound::All(all(given))).into()
})
.or_more();

pub static OR: Builtin = builtin("or", CLAIMS, Kind::Claim, "{0} or {1}", |_, given| {
    Claim::from(Compound::Any(all(given))).into()
})
.or_more();

/// It denies its premise, so as a part of another claim it is a restriction.
pub static IMPLIES: Builtin =
    builtin("implies", CLAIMS, Kind::Restriction, "if {0}, then {1}", |_, given| {
        Claim::from(Compound::Implication(Rc::new([given.claim(0), given.claim(1)]))).into()
    });

fn all<'a>(given: &Arguments<'a>) -> Rc<[Claim<'a>]> {
    (0..given.ids.len()).map(|place| given.claim(place)).collect()
}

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
