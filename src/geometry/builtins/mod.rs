//! The built-ins of the language. Each entry holds a name, a signature, a wording and a definition from the
//! primitives of the [`Plane`]; parsing, polynomials, figures and prose all follow from it.

mod angles;
mod arcs;
mod circles;
mod claims;
mod conics;
mod facts;
pub mod figures;
mod images;
mod lines;
pub mod logic;
mod numbers;
mod points;
mod polygons;
mod restrictions;

pub use facts::{CenterIs, Depiction, Favours, Lengths};

use super::plane::{Arguments, Plane, Value};
use super::{Kind, Wanted};

type Define = for<'a> fn(&mut Plane<'a>, &Arguments<'a>) -> Value<'a>;

pub struct Builtin {
    /// In lower case and American spelling; operators go by their symbol.
    pub name: &'static str,
    pub parameters: &'static [Wanted],
    /// The last parameter may be repeated.
    pub variadic: bool,
    /// If the call has two values on a circle or conic, the wordings for the second and for both.
    pub two_values: Option<[&'static str; 2]>,
    pub result: Kind,
    /// English, with places for the arguments as [`super::wording`] says.
    pub wording: &'static str,
    pub define: Define,
    /// Whether it is the one meant only if its first argument passes through the centre of its second by definition.
    pub needs_center: bool,
    /// Whether it needs an equation to hold, and so may bind a figure that makes no use of it.
    pub binds: bool,
    /// Whether a call is given, after its two curves, the named points that are known to be common to them.
    pub passes_over: bool,
    /// The places of the points that the result passes through, or of the curves that it lies on.
    pub incident: &'static [usize],
    pub center: CenterIs,
    pub favours: Favours,
    pub depiction: Depiction,
}

impl std::fmt::Debug for Builtin {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

/// The most arguments of a built-in that takes any number.
pub const MAX_ARGUMENTS: usize = 64;

const fn builtin(
    name: &'static str,
    parameters: &'static [Wanted],
    result: Kind,
    wording: &'static str,
    define: Define,
) -> Builtin {
    Builtin {
        name,
        parameters,
        variadic: false,
        two_values: None,
        result,
        wording,
        define,
        needs_center: false,
        binds: false,
        passes_over: false,
        incident: &[],
        center: CenterIs::Unknown,
        favours: Favours::Nothing,
        depiction: Depiction::Plain,
    }
}

impl Builtin {
    const fn or_more(mut self) -> Self {
        self.variadic = true;
        self
    }

    const fn with_two_values(mut self, second: &'static str, both: &'static str) -> Self {
        self.two_values = Some([second, both]);
        self
    }

    const fn through_center(mut self) -> Self {
        self.needs_center = true;
        self
    }

    const fn binding(mut self) -> Self {
        self.binds = true;
        self
    }

    const fn passing_over(mut self) -> Self {
        self.passes_over = true;
        self
    }

    const fn incident_with(mut self, places: &'static [usize]) -> Self {
        self.incident = places;
        self
    }

    const fn about(mut self, center: CenterIs) -> Self {
        self.center = center;
        self
    }

    const fn favouring(mut self, favours: Favours) -> Self {
        self.favours = favours;
        self
    }

    const fn depicted(mut self, depiction: Depiction) -> Self {
        self.depiction = depiction;
        self
    }

    pub fn takes(&self, count: usize) -> bool {
        count == self.parameters.len()
            || (self.variadic && (self.parameters.len()..=MAX_ARGUMENTS).contains(&count))
    }

    pub fn wanted(&self, place: usize) -> Wanted {
        self.parameters[place.min(self.parameters.len() - 1)]
    }
}

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    [
        points::ALL,
        lines::ALL,
        circles::ALL,
        arcs::ALL,
        images::ALL,
        numbers::ALL,
        angles::ALL,
        claims::ALL,
        polygons::ALL,
        restrictions::ALL,
        conics::ALL,
    ]
    .into_iter()
    .flatten()
}

/// The built-ins of one name, in the order they are tried.
pub fn named(name: &str) -> impl Iterator<Item = &'static Builtin> {
    all().filter(move |builtin| builtin.name == name)
}
