//! A clause, such as `x = on_line x a b, on_circle x o a`, as statements.

use super::claims;
use super::constructions::{self, Construction, Meaning};
use super::scope::{Call, Scope};
use crate::import::script::Bindings;
use crate::import::source::{Error, Fault, Piece};

pub struct Clause<'a> {
    whole: Piece<'a>,
    /// The new points, each with the coordinates after its `@`.
    pub points: Vec<(Piece<'a>, Option<Piece<'a>>)>,
    calls: Vec<Call<'a>>,
}

pub fn construction_named(name: Piece) -> Option<&'static Construction> {
    constructions::ALL.iter().find(|construction| name.is(construction.name))
}

impl<'a> Clause<'a> {
    pub fn parse(whole: Piece<'a>) -> Self {
        let (points, calls) = match whole.cut(&['=', ':']) {
            (points, Some(calls)) => (points.words().map(|word| word.cut(&['@'])).collect(), calls),
            (calls, None) => (Vec::new(), calls),
        };
        Clause { whole, points, calls: calls.split(',').map(Call::parse).collect() }
    }

    pub fn lower(&self, scope: &mut Scope<'a>) -> Result<(), Error> {
        let (mut loci, mut declarations, mut checks) = (Vec::new(), None, Vec::new());
        for call in &self.calls {
            let Some(construction) = construction_named(call.name) else {
                checks.push(call);
                continue;
            };
            let mut bindings = self.bind(scope, call, construction.signature)?;
            match simplest_meaning(construction, &bindings) {
                Meaning::Locus(template) => loci.push(scope.script.fill(template, &bindings)),
                Meaning::Points(_) if declarations.is_some() => {
                    return Err(call.name.fault(Fault::Overdetermined));
                }
                Meaning::Points(template) => {
                    if template.contains("$?") {
                        let stem = if template.starts_with("line") { "l" } else { "P" };
                        bindings
                            .bind('?', scope.script.names.fresh(&format!("{stem}_{}", bindings.get('x'))));
                    }
                    declarations = Some(scope.script.fill(template, &bindings));
                }
            }
        }
        self.points.iter().try_for_each(|&(point, _)| scope.construct(point))?;
        self.declare(scope, declarations, &loci);
        for call in checks {
            let claim = claims::hypothesis(scope, call)?;
            scope.script.push(&format!("assume {claim}"), &self.whole.span());
        }
        self.points
            .iter()
            .try_for_each(|&(point, position)| position.map_or(Ok(()), |at| hint(scope, point, at)))
    }

    /// Two loci fix a point; any further one is a hypothesis.
    fn declare(&self, scope: &mut Scope, declarations: Option<String>, loci: &[String]) {
        let names: Vec<_> = self.points.iter().map(|&(point, _)| scope.spelling(point)).collect();
        let (point, origin) = (names.join(", "), self.whole.span());
        let (statements, further) = match (declarations, loci) {
            (Some(statements), _) => (statements, loci),
            (None, []) if point.is_empty() => return,
            (None, []) => (format!("point {point}"), loci),
            (None, [locus]) => (format!("point {point} on {locus}"), &[][..]),
            (None, [first, second, rest @ ..]) => {
                (format!("point {point} = intersect({first}, {second})"), rest)
            }
        };
        scope.script.push(&statements, &origin);
        for locus in further {
            scope.script.push(&format!("assume on({point}, {locus})"), &origin);
        }
    }

    /// The dialects put the new points first, last or nowhere, so they are told from the inputs by name.
    fn bind(&self, scope: &Scope, call: &Call<'a>, signature: &str) -> Result<Bindings, Error> {
        let new_letters = signature.chars().filter(char::is_ascii_uppercase);
        if new_letters.clone().count() != self.points.len() {
            return Err(call.misfit(signature));
        }
        let declared = self.points.iter().map(|&(point, _)| point);
        let arguments = call.arguments.iter().map(|word| word.cut(&['@']).0);
        let is_new = |word: &Piece| declared.clone().any(|point| point.text == word.text);
        let (mut new, mut inputs): (Vec<_>, Vec<_>) = arguments.clone().partition(is_new);
        let is_listed_once = |point: Piece| new.iter().filter(|word| word.text == point.text).count() == 1;
        if !declared.clone().all(is_listed_once) {
            new = declared.collect();
            inputs = arguments.collect();
            if inputs.len() == signature.chars().count() {
                // A slip such as `c = free a`: those tools draw the point left of `=`, whatever stands in its place.
                let mut letters = signature.chars();
                inputs.retain(|_| letters.next().is_some_and(|letter| !letter.is_ascii_uppercase()));
            }
        }
        let mut bindings = scope.bind(call, signature, &inputs)?;
        for (letter, point) in new_letters.zip(new) {
            bindings.bind(letter.to_ascii_lowercase(), scope.spelling(point));
        }
        Ok(bindings)
    }
}

fn simplest_meaning(construction: &Construction, bindings: &Bindings) -> Meaning {
    let same = |first, second| bindings.get(first) == bindings.get(second);
    match construction.name {
        "eqdistance" if same('a', 'b') => constructions::CIRCLE_THROUGH_C,
        "eqdistance" if same('a', 'c') => constructions::CIRCLE_THROUGH_B,
        "rconst2" if bindings.get('#') == "1" => constructions::EQUAL_DISTANCES,
        "eqratio6" if (same('e', 'g') && same('f', 'h')) || (same('e', 'h') && same('f', 'g')) => {
            constructions::EQUAL_DISTANCES
        }
        _ => construction.meaning,
    }
}

fn hint(scope: &mut Scope, point: Piece, position: Piece) -> Result<(), Error> {
    let coordinates =
        position.text.split_once('_').and_then(|(x, y)| Some([x.parse().ok()?, y.parse().ok()?]));
    let coordinates =
        coordinates.ok_or_else(|| position.fault(Fault::expected("coordinates such as 1.5_-2")))?;
    let name = scope.spelling(point).to_owned();
    scope.script.push_hint(&name, coordinates, &position.span());
    Ok(())
}
