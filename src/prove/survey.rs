//! A first look at a theorem in random figures. It refutes most false claims, and steers the algebra.

use std::rc::Rc;

use crate::algebra::cases::Space;
use crate::algebra::statement::Step;
use crate::budget::{Budget, Stop};
use crate::figure::{Figure, Miss, Sampler, Style, refute_by_residues};
use crate::geometry::Theorem;
use crate::translate::{self, Plan, Translation};

const ATTEMPTS: usize = 400;
/// Figures of a statement that has one case, of one with more, and at most of one that seems false.
const FIGURES_OF_ONE_CASE: usize = 2;
const FIGURES_OF_SEVERAL_CASES: usize = 12;
const MOST_FIGURES: usize = 3000;
/// How many figures that seem to go against the rest are looked at again with more precision.
const SECOND_LOOKS: usize = 3;

pub struct Survey {
    pub plain: Translation,
    pub space: Rc<Space>,
    pub figures: Vec<Figure>,
    /// Whether some equation among the hypotheses binds the parameters.
    pub is_constrained: bool,
}

impl Survey {
    pub fn new(theorem: &Theorem, budget: &Budget) -> Result<Self, Stop> {
        Survey::of(translate::plain(theorem)?, budget)
    }

    pub fn of(plain: Translation, budget: &Budget) -> Result<Self, Stop> {
        let space = Rc::new(Space::new(plain.statement.clone()));
        let (figures, miss) = look(&space, budget)?;
        Ok(Survey { is_constrained: miss == Some(Miss::Equation), plain, space, figures })
    }

    /// Looks at the claims again, in a way that no size of number can spoil.
    pub fn refute_by_residues(&mut self) {
        self.figures.iter_mut().for_each(|figure| refute_by_residues(figure, &self.space));
    }

    /// A figure that is real whatever algebra may find.
    pub fn has_certain_figure(&self) -> bool {
        !self.is_constrained && self.figures.iter().any(Figure::is_certain)
    }

    pub fn counterexample(&self) -> Option<&Figure> {
        self.figures.iter().find(|figure| figure.is_certain() && figure.refutes.contains(&true))
    }

    pub fn saw_false_claim(&self) -> bool {
        self.figures.iter().any(|figure| figure.refutes.contains(&true))
    }

    /// Whether a claim is false in every figure seen, and one of those is certain.
    pub fn refutes(&self, claim: usize) -> bool {
        self.has_certain_figure() && self.figures.iter().all(|figure| figure.refutes[claim])
    }

    pub fn plan(&self) -> Plan {
        Plan { cut: self.has_certain_figure(), ..Plan::default() }
    }
}

fn look(space: &Space, budget: &Budget) -> Result<(Vec<Figure>, Option<Miss>), Stop> {
    let steps = &space.statement.steps;
    let choices = steps.iter().filter(|step| step.is_choice()).count();
    let has_cases =
        steps.iter().any(|step| matches!(step, Step::Root { .. } | Step::Sign { .. } | Step::Cubic { .. }));
    let enough = if has_cases { FIGURES_OF_SEVERAL_CASES } else { FIGURES_OF_ONE_CASE };
    // A claim may be true in one rare case, so it is called false only after many figures.
    let thorough = if has_cases { (60 + (12 << choices.min(10))).min(MOST_FIGURES) } else { enough };
    let (mut sampler, mut figures, mut attempts) =
        (Sampler::new(space, None, budget), Vec::<Figure>::new(), ATTEMPTS);
    let mut seems_true = vec![false; space.statement.claims.len()];
    let mut second_looks = 0;
    while figures.len() < if seems_true.contains(&false) { thorough } else { enough } {
        let Some(mut figure) = sampler.next(Style::Generic, attempts)? else {
            if figures.is_empty()
                && matches!(sampler.last_miss, Some(Miss::Undecided(_)))
                && attempts > 2
                && sampler.sharpen()
            {
                attempts /= 16;
                continue;
            }
            break;
        };
        let is_surprising = figures.len() > 3
            && (figure.refutes.iter().zip(&seems_true)).any(|(refutes, seen)| !refutes && !seen);
        if is_surprising && second_looks < SECOND_LOOKS {
            second_looks += 1;
            let mut sharper = Sampler::new(space, None, budget);
            sharper.sharpen();
            figure = sharper.replay(&figure.sample)?.unwrap_or(figure);
        }
        seems_true.iter_mut().zip(&figure.refutes).for_each(|(seen, refutes)| *seen |= !refutes);
        figures.push(figure);
    }
    Ok((figures, sampler.last_miss))
}
