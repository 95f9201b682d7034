//! The cylindrical decomposition by which the prover showed a case empty, as the checker wants it.

use std::collections::BTreeSet;
use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::cases::Case;
use super::writer::Writer;
use crate::algebra::real::{self, cells::project};
use crate::budget::Stop;
use crate::certificate::format::{Cells, End, Level};
use crate::certificate::sign_part;
use crate::poly::{Poly, Var};

impl<'a> Writer<'a> {
    /// The end of a case in which no cell of the variables in `support` meets the facts.
    pub fn no_cell(
        &mut self,
        case: &Case<'a>,
        signed: &[Rc<real::Fact>],
        support: &FixedBitSet,
        place: usize,
    ) -> Result<End, Stop> {
        let (tower, known) = (&case.tower, case.signs.facts());
        let is_signed = |place: &usize| signed.iter().any(|fact| Rc::ptr_eq(fact, &known[*place]));
        let kept = case.signs.with_premises(&Vec::from_iter((0..known.len()).filter(is_signed)));
        let facts = self.facts(case, &kept)?;
        let signed: Vec<usize> = (0..kept.len()).filter(|&own| is_signed(&kept[own])).collect();

        let poly = |id: usize| self.table.polys()[id].clone();
        let parts = signed.iter().flat_map(|&own| sign_part(&facts[own], poly).powers.into_keys());
        let mut critical: BTreeSet<Poly> = parts.map(|id| (*poly(id)).clone()).collect();
        let mut held: BTreeSet<Var> = critical.iter().flat_map(Poly::vars).collect();
        let (mut generators, mut derivatives) = (BTreeSet::new(), Vec::new());
        for (level, generator) in tower.generators().iter().enumerate().rev() {
            if support.contains(generator.var.index()) || held.contains(&generator.var) {
                generators.insert(level);
                held.extend(generator.polynomial().vars());
                derivatives.extend(
                    generator.constant.is_none().then(|| generator.polynomial().derivative(generator.var)),
                );
            }
        }
        critical.extend(derivatives.iter().cloned());
        let projected = project(self.norm_factors(&case.tower, &critical, 0)?, self.budget)?;
        // A parameter may stand in a polynomial and yet have none that cuts its own axis.
        let mut uncut: BTreeSet<Var> =
            projected.iter().flat_map(|(_, polys)| polys).flat_map(Poly::vars).collect();
        uncut.retain(|var| projected.iter().all(|(own, _)| own != var));
        let mut levels = Vec::new();
        for (var, polys) in uncut.into_iter().map(|var| (var, Vec::new())).chain(projected) {
            let polynomials = polys.into_iter().map(|poly| self.table.intern(poly)).collect();
            levels.push(Level { parameter: var.index(), polynomials });
        }
        let mut further = Vec::new();
        for derivative in derivatives {
            further.extend(self.value(tower, &tower.element(derivative)?)?.powers.into_keys());
        }
        let exceptions = self.exceptions(case, (&facts, &kept, None), further, &generators, place)?;
        Ok(End::NoCell { facts, cells: Cells { signed, generators, levels }, exceptions })
    }
}
