//! What a certificate needs to know of the search that gave a verdict.

use super::Status;
use super::analysis::Analysis;
use super::counted::CountedCases;
use super::degeneracy::Degeneracy;
use crate::algebra::cases::Reducer;
use crate::algebra::statement::StepIndex;
use crate::figure::Figure;
use crate::sort::Sort;
use crate::translate::{Frame, Plan};

/// The most figures of one kind that are offered to the checker.
const WITNESSES: usize = 12;

/// What a verdict by algebra was found with.
#[derive(Clone, Debug)]
pub struct Basis {
    pub frame: Frame,
    pub plan: Plan,
    /// The number of steps that a case must follow to have a figure.
    pub followed: usize,
    /// The degeneracies and the provisos that are conditions.
    pub excluded: Vec<Degeneracy>,
    pub provisos: Vec<StepIndex>,
    /// Whether the cases that count depend on the claim, so that the verdicts are not yet those of each alone.
    pub claims_differ: bool,
    /// Figures of cases that hold, and of those that fail, the generic ones first.
    pub holding: Vec<Figure>,
    pub failing: Vec<Figure>,
}

impl Basis {
    pub(super) fn of<R: Reducer>(
        analysis: &Analysis<R>,
        counted: &CountedCases,
        frame: &Frame,
        plan: &Plan,
    ) -> Basis {
        let real = || counted.places.iter().copied().filter(|&place| analysis.is_real(place));
        let with = |status: Status| {
            real().filter(move |&place| CountedCases::status(analysis, place, None) == Some(status))
        };
        let witnesses = |status: Status| {
            let mut figures: Vec<&Figure> =
                with(status).flat_map(|place| analysis.figures[place].iter().take(3)).collect();
            figures.order_by_key(|figure| !figure.sample.is_generic());
            figures.into_iter().take(WITNESSES).cloned().collect()
        };
        Basis {
            frame: frame.clone(),
            plan: plan.clone(),
            followed: real().map(|place| analysis.case(place).next).max().unwrap_or(0),
            excluded: counted.excluded.clone(),
            provisos: counted.provisos.clone(),
            claims_differ: counted.claims_differ,
            holding: witnesses(Status::Holds),
            failing: witnesses(Status::Fails),
        }
    }
}
