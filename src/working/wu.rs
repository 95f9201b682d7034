//! Wu's method written out: the characteristic set, its initials, and the successive remainders.

use super::{Explain, conclusions, row, section, sized_row, solved_polynomials};
use super::{Row, Section};
use crate::algebra::cases::Case;
use crate::algebra::formula::Formula;
use crate::algebra::wu::{ReducedChain, divide};
use crate::allowance;
use crate::budget::Stop;
use crate::poly::{Poly, Var};
use crate::translate::Names;

impl Explain for ReducedChain {
    fn explain(case: &mut Case<Self>, names: &Names) -> Result<Vec<Section>, Stop> {
        let chain = solved_polynomials(case)?;
        let numbered = || chain.iter().zip(1..);
        let sized = |label: String, poly: &Poly, remark: String| sized_row(label, poly, remark, names);
        let polys = numbered().map(|((var, poly), number)| {
            sized(format!("f{number}"), poly, format!("for {}", names.var(*var)))
        });
        let initials = numbered()
            .map(|((var, poly), number)| (poly.initial(*var), number))
            .filter(|(initial, _)| initial.as_constant().is_none());
        let initials: Vec<Row> =
            initials.map(|(initial, number)| sized(format!("I{number}"), &initial, String::new())).collect();
        let mut remainders = Vec::new();
        for (label, formula, _) in conclusions(&case.space.clone().statement.claims) {
            remainders.extend(divisions(case, &chain, &label, formula, names)?);
        }
        let has_roots = case.tower.generators().len() > case.component.constant_count();
        let roots = if has_roots { " The r are the roots it adjoins." } else { "" };
        let about_initials = if initials.is_empty() {
            "All are constants."
        } else {
            "Those that are not constants. The conditions cover the figures in which one vanishes."
        };
        Ok(vec![
            section(
                "characteristic set",
                format!("The hypotheses as a reduced, irreducible ascending chain.{roots}"),
                polys.collect(),
            ),
            section("initials", about_initials, initials),
            section(
                "remainders",
                "Each conclusion is pseudo-divided by the chain from its end. It follows exactly if the last remainder is 0.",
                remainders,
            ),
        ])
    }
}

fn divisions(
    case: &mut Case<ReducedChain>,
    chain: &[(Var, Poly)],
    label: &str,
    formula: Formula,
    names: &Names,
) -> Result<Vec<Row>, Stop> {
    let (space, budget) = (case.space.clone(), case.tower.budget);
    let rows = budget.attempt(allowance::DIVISION_FOR_DISPLAY, || {
        let conclusion = space.statement.formulas.expand(formula, budget)?.0.primitive();
        let (mut before, mut rows) = (label.to_owned(), Vec::new());
        let rest =
            divide(&conclusion, chain.iter().map(|(var, poly)| (*var, poly)), budget, |place, rest| {
                let how = format!("{before} divided by f{} in {}", place + 1, names.var(chain[place].0));
                let remark = Names::size_note(rest).map_or(how.clone(), |size| format!("{how}; {size}"));
                before = format!("R{place}");
                rows.push(row(&before, names.poly(rest), remark));
            })?;
        if rows.is_empty() {
            rows.push(row("R0", names.poly(&rest), format!("{label} needs no division")));
        }
        Ok(rows)
    })?;
    if let Some(rows) = rows {
        return Ok(rows);
    }
    let remainder = case.remainder(formula)?;
    let remainder = space.in_statement(&case.tower.numerator(&remainder)?, &case.tower);
    Ok(vec![row(
        "R0",
        names.poly(&remainder),
        format!("{label} divided by the whole chain, factor by factor and term by term"),
    )])
}
