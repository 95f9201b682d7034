//! The connectives. They stand between claims, and no text can call them.

use std::rc::Rc;

use super::{Builtin, builtin};
use crate::geometry::plane::{Arguments, Claim, Compound};
use crate::geometry::{Kind, Wanted};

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
