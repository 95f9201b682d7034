//! A proof written out: the statement, and what each method makes of its cases.

mod groebner;
mod section;
mod wu;

use self::section::Subject;
pub use self::section::{Row, Section};
use crate::algebra::cases::{Case, End, Exploration, Reducer};
use crate::algebra::formula::Formula;
use crate::algebra::statement::{Relation, Step};
use crate::budget::{Budget, Stop};
use crate::geometry::{Theorem, words};
use crate::notation::{Joint, Math, Unary};
use crate::poly::{Poly, Var};
use crate::translate::{Names, Translation};

/// Further cases are only counted.
const CASES_SHOWN: usize = 4;

/// A method that can show its work.
pub trait Explain: Reducer {
    /// The sections that show how the claims were reduced in one case.
    fn explain(case: &mut Case<Self>, names: &Names) -> Result<Vec<Section>, Stop>;
}

pub fn row(label: impl Into<String>, formula: Math, remark: impl Into<String>) -> Row {
    Row { label: label.into(), math: formula.to_string(), remark: remark.into(), formula }
}

pub fn section(topic: &'static str, explanation: impl Into<String>, rows: Vec<Row>) -> Section {
    Section::new(Subject { topic, explanation: explanation.into(), ..Subject::default() }, rows)
}

/// A row that gives the size of a huge polynomial in place of the remark.
fn sized_row(label: String, poly: &Poly, remark: String, names: &Names) -> Row {
    row(label, names.poly(poly), Names::size_note(poly).unwrap_or(remark))
}

/// The reduced hypotheses of a case in the statement's variables, each with the variable it determines.
pub fn solved_polynomials<R: Reducer>(case: &mut Case<R>) -> Result<Vec<(Var, Poly)>, Stop> {
    let (space, tower) = (case.space.clone(), case.tower.clone());
    let mut chain = Vec::new();
    for generator in tower.generators() {
        let var = space.in_statement(&Poly::var(generator.var), &tower).main_var().unwrap_or(generator.var);
        chain.push((var, space.in_statement(&generator.polynomial(), &tower)));
    }
    for step in
        space.statement.steps[..case.next].iter().filter(|step| !matches!(step, Step::Constant { .. }))
    {
        let parameters = step.parameters();
        for var in step.outputs() {
            if !parameters.contains(&var)
                || case.component.chain.iter().any(|(bound, _)| *bound == space.place(var))
            {
                let value = case.value(var)?;
                let [above, below] = [tower.numerator(&value)?, tower.denominator(&value)?]
                    .map(|poly| space.in_statement(&poly, &tower));
                chain.push((var, &below.mul_monomial(&[(var, 1)]) - &above));
            }
        }
    }
    Ok(chain)
}

/// The conclusions, each with its label and the place of its claim.
pub fn conclusions(claims: &[Vec<Formula>]) -> Vec<(String, Formula, usize)> {
    let formulas = claims
        .iter()
        .enumerate()
        .flat_map(|(claim, formulas)| formulas.iter().map(move |&formula| (formula, claim)));
    let formulas: Vec<_> = formulas.collect();
    let label = |place: usize| if formulas.len() == 1 { "g".to_owned() } else { format!("g{}", place + 1) };
    formulas.iter().enumerate().map(|(place, &(formula, claim))| (label(place), formula, claim)).collect()
}

pub fn coordinates(
    theorem: &Theorem,
    translation: &Translation,
    names: &Names,
    budget: &Budget,
) -> Result<Vec<Row>, Stop> {
    let rows = theorem.construction.named_points().map(|(point, name)| {
        let [x, y] = translation
            .point(point)
            .map(|formula| names.value_of(formula, &translation.statement.formulas, budget));
        Ok(row(name, Math::pair([x?, y?]), ""))
    });
    rows.collect()
}

pub fn statement(
    theorem: &Theorem,
    translation: &Translation,
    names: &Names,
    budget: &Budget,
) -> Result<Vec<Section>, Stop> {
    let (construction, statement) = (&theorem.construction, &translation.statement);
    let source = |step: usize| {
        let sentence = translation.meanings[step].object.and_then(|object| theorem.sentence_of(object));
        sentence.map_or_else(|| "the frame".to_owned(), |sentence| sentence.text.clone())
    };
    let (formulas, equations) = statement.hypotheses(budget)?;
    let mut rows = Vec::new();
    for (place, &(step, formula)) in
        equations.iter().filter(|(step, _)| *step < statement.essential).enumerate()
    {
        rows.push(row(
            format!("h{}", place + 1),
            names.zeros_of(formula, &formulas, budget)?.against_zero('='),
            source(step),
        ));
    }
    for (index, step) in statement.steps[..statement.essential].iter().enumerate() {
        let value_of = |formula| names.value_of(formula, &formulas, budget);
        let math = match *step {
            Step::Require(Relation::Positive, formula) => value_of(formula)?.against_zero('>'),
            Step::Require(Relation::NonNegative, formula) => value_of(formula)?.against_zero('≥'),
            Step::Root { var, .. } if !step.is_choice() => names.var(var).against_zero('≥'),
            Step::Sign { var, of } => {
                Math::joined(Joint::Product, [names.var(var), value_of(of)?.under(Unary::Brackets)])
                    .against_zero('≥')
            }
            _ => continue,
        };
        rows.push(row("", math, source(index)));
    }
    let claims: Vec<_> = theorem.claims().map(|(_, claim)| words::define(construction, claim)).collect();
    let mut goals = Vec::new();
    for (label, formula, claim) in conclusions(&statement.claims) {
        goals.push(row(label, names.zeros_of(formula, &formulas, budget)?.against_zero('='), &claims[claim]));
    }
    let frame = format!(
        "In {}. The u are parameters, and the x depend on them.",
        translation.frame.describe(theorem)
    );
    let left_out = if statement.essential < statement.steps.len() {
        "Objects that no claim depends on are left out."
    } else {
        ""
    };
    Ok(vec![
        section("coordinates", frame, coordinates(theorem, translation, names, budget)?),
        section("hypotheses", left_out, rows),
        section("conclusion", "", goals),
    ])
}

/// `kept` are the places of the cases that count, in the order in which they are to be shown.
pub fn cases<R: Explain>(
    exploration: &Exploration<R>,
    kept: &[usize],
    names: &Names,
) -> Result<Vec<Section>, Stop> {
    let mut sections = Vec::new();
    let total = exploration.cases.len();
    if total > 1 {
        let count = |is_of_kind: fn(&End) -> bool| {
            exploration.cases.iter().filter(|(_, end)| is_of_kind(end)).count()
        };
        let counts = [
            (kept.len(), "examined"),
            (count(|end| matches!(end, End::Reached(_))) - kept.len(), "set aside as degenerate"),
            (
                count(|end| matches!(end, End::Empty(_))),
                "without a real figure, as their signs contradict each other",
            ),
            (count(|end| matches!(end, End::Undefined(_))), "with a step that is undefined or not met"),
        ];
        let rows = counts
            .into_iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, fate)| row("", Math::Nothing, format!("{count} {fate}")));
        let shown = if kept.len() > CASES_SHOWN {
            format!(" The first {CASES_SHOWN} are shown.")
        } else {
            String::new()
        };
        sections.push(section(
            "cases",
            format!("The hypotheses fall into irreducible cases.{shown}"),
            rows.collect(),
        ));
    }
    for (number, &place) in kept.iter().take(CASES_SHOWN).enumerate() {
        let own = R::explain(&mut exploration.cases[place].0.clone(), names)?.into_iter();
        sections.extend(own.map(|own| if kept.len() > 1 { own.of_case(number + 1) } else { own }));
    }
    Ok(sections)
}
