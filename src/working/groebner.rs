//! The Gröbner method written out: the basis, what it divided by, and the normal forms.

use std::collections::BTreeSet;

use super::Section;
use super::{Explain, conclusions, row, section, sized_row, solved_polynomials};
use crate::algebra::case_basis::CaseBasis;
use crate::algebra::cases::Case;
use crate::budget::Stop;
use crate::notation::{Joint, Math};
use crate::poly::Poly;
use crate::translate::Names;

impl Explain for CaseBasis {
    fn explain(case: &mut Case<Self>, names: &Names) -> Result<Vec<Section>, Stop> {
        let (space, tower) = (case.space.clone(), case.tower.clone());
        let basis = solved_polynomials(case)?;
        let rows = basis.iter().zip(1..).map(|((var, poly), number)| {
            sized_row(format!("b{number}"), poly, format!("for {}", names.var(*var)), names)
        });
        let mut inverted = BTreeSet::new();
        for (var, poly) in &basis {
            inverted.extend(
                poly.initial(*var).factor(tower.budget)?.factors.into_iter().map(|(factor, _)| factor),
            );
        }
        let inverted: Vec<_> =
            inverted.iter().map(|poly| sized_row(String::new(), poly, String::new(), names)).collect();
        let mut forms = Vec::new();
        for (label, formula, _) in conclusions(&space.statement.claims) {
            let form = case.reducer.normal_form(formula, &space.statement.formulas, &tower)?;
            let shown = |poly: &Poly| space.in_statement(poly, &tower);
            let remark = if form.above.is_zero() {
                "it lies in the ideal"
            } else {
                "up to a factor in the parameters"
            };
            forms.push(sized_row(label.clone(), &shown(&form.above), remark.to_owned(), names));
            if !form.above.is_zero() && case.reducer.is_in_radical(&form, &tower)? == Some(false) {
                let multiple = Math::joined(Joint::Product, ["z", &label].map(Math::name));
                forms.push(row(
                    "",
                    Math::joined(Joint::Sum, [multiple, Math::integer(-1)]),
                    "with this the basis is not {1}, so it is generally false in this case",
                ));
            }
        }
        let about_inverted = if inverted.is_empty() {
            "Only constants."
        } else {
            "The factors of the leading coefficients. The conditions cover the figures in which one vanishes."
        };
        Ok(vec![
            section(
                "Gröbner basis",
                "The reduced lexicographic basis of the hypotheses over the field of the parameters.",
                rows.collect(),
            ),
            section("inverted", about_inverted, inverted),
            section("normal forms", "A conclusion is generally true exactly if its normal form is 0.", forms),
        ])
    }
}
