//! The built-ins of the language. Each entry holds a name, a signature, a wording and a definition from the
//! primitives of the [`Plane`]; parsing, polynomials, figures and prose all follow from it.

mod angles;
mod circles;
mod claims;
pub mod figures;
mod lines;
mod numbers;
mod points;
mod restrictions;

use super::plane::{Arguments, Plane, Value};
use super::{Kind, Wanted};

type Define = for<'a> fn(&mut Plane<'a>, &Arguments<'a>) -> Value<'a>;

pub struct Builtin {
    /// In lower case and American spelling; operators go by their symbol.
    pub name: &'static str,
    pub parameters: &'static [Wanted],
    /// The last parameter may be repeated.
    pub variadic: bool,
    /// If the call has two values on a circle, the wordings for the second and for both.
    pub two_values: Option<[&'static str; 2]>,
    pub result: Kind,
    /// English, with `{0}`, `{1}`, … for the arguments and `{*}` for all of them with commas between.
    /// Places that touch, as in `{0}{1}`, and `{**}` for all, spell a figure by its points.
    pub wording: &'static str,
    pub define: Define,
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
    Builtin { name, parameters, variadic: false, two_values: None, result, wording, define }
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

    pub fn takes(&self, count: usize) -> bool {
        count == self.parameters.len()
            || (self.variadic && (self.parameters.len()..=MAX_ARGUMENTS).contains(&count))
    }

    pub fn wanted(&self, place: usize) -> Wanted {
        self.parameters[place.min(self.parameters.len() - 1)]
    }
}

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    [points::ALL, lines::ALL, circles::ALL, numbers::ALL, angles::ALL, claims::ALL, restrictions::ALL]
        .into_iter()
        .flatten()
}

/// The built-ins of one name, in the order they are tried.
pub fn named(name: &str) -> impl Iterator<Item = &'static Builtin> {
    all().filter(move |builtin| builtin.name == name)
}
