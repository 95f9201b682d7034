//! The cases of a `partial` in words.
//!
//! Sampled figures suggest the simple statements that tell where the claim holds from where it fails. The
//! words of a holding case are then checked in algebra, and are marked as an observation if that fails.

mod sorter;

use self::sorter::{Answers, Sorter};
use super::analysis::Analysis;
use super::examples::{appeal, example, make_exact};
use super::probe::Probe;
use super::standing::Standing;
use super::{Case, Status};
use crate::algebra::cases::Reducer;
use crate::budget::Stop;
use crate::figure::{Figure, Snapshot};
use crate::geometry::{Theorem, words};
use crate::translate::{Predicate, Translation, Vocabulary};

/// One bit for each sampled figure.
type Set = u128;
type Literal = (Predicate, bool);

/// The work that checking the words against one case may take.
const CHECKING_WORK: u64 = 150_000;

struct Seen<'a> {
    place: usize,
    figure: &'a Figure,
    snapshot: Snapshot,
}

pub fn describe<R: Reducer>(
    analysis: &Analysis<R>,
    standing: &Standing,
    theorem: &Theorem,
    translation: &Translation,
) -> Result<Vec<Case>, Stop> {
    let with_status = |status| {
        standing
            .kept
            .iter()
            .copied()
            .filter(move |&place| Standing::status(analysis, place, None) == Some(status))
    };
    let [holding, failing] = [Status::Holds, Status::Fails]
        .map(|status| spread(analysis, &with_status(status).collect::<Vec<_>>(), translation));
    let holds: Set = (1 << holding.len()) - 1;
    let seen: Vec<Seen> = holding.into_iter().chain(failing).collect();
    let vocabulary = Vocabulary::of(theorem);
    let mut leaves = Vec::new();
    let answers = Answers::new(&seen, &vocabulary);
    Sorter::new(&seen, holds, &answers, translation.invariance.mirror, analysis.exploration.is_constrained)
        .sort(&mut Vec::new(), Set::MAX >> (Set::BITS as usize - seen.len()), &mut leaves);
    let others: Vec<usize> = standing.kept.iter().copied().filter(|&place| analysis.fails(place)).collect();
    let mut cases = Vec::new();
    for (mut literals, members) in leaves {
        // A component is better told by what is true of it than by what is not.
        if !literals.is_empty()
            && literals.iter().all(|&(predicate, holds)| predicate.is_equation() && !holds)
        {
            let is_own = |predicate: &Predicate| {
                answers.vanishes(*predicate, members) && answers.of(*predicate)[1] == members
            };
            literals = vocabulary
                .equations()
                .into_iter()
                .find(is_own)
                .map_or(literals, |predicate| vec![(predicate, true)]);
        }
        let is_mixed = members & holds != 0 && members & !holds != 0;
        for (status, members) in [(Status::Holds, members & holds), (Status::Fails, members & !holds)] {
            let members =
                seen.iter().enumerate().filter(|(bit, _)| members >> bit & 1 == 1).map(|(_, seen)| seen);
            let score = |seen: &Seen| appeal(theorem, &seen.snapshot, seen.figure);
            let Some(best) = members.max_by(|a, b| score(a).total_cmp(&score(b))) else { continue };
            let mut text = literals
                .iter()
                .map(|&(predicate, holds)| predicate.words(&theorem.construction, holds))
                .collect::<Vec<_>>()
                .join(", and ");
            if is_mixed {
                text = if text.is_empty() {
                    "some of the figures".to_owned()
                } else {
                    format!("some of the figures in which {text}")
                };
            } else if literals.is_empty() {
                text = "every figure that was found".to_owned();
            } else if status == Status::Holds
                && !excludes_all(analysis, &others, &literals, translation, &vocabulary)?
            {
                text += " (as seen in sampled figures)";
            }
            let mut shown = example(theorem, best.snapshot.clone());
            if status == Status::Fails {
                let case = analysis.case(best.place);
                make_exact(&mut shown, theorem, translation, &case.space, &case.component, best.figure)?;
            }
            cases.push(Case {
                text,
                status,
                assume: Vec::new(),
                is_drawn: false,
                is_rest: false,
                example: Some(shown),
            });
        }
    }
    cases.sort_by_key(|case| case.status);
    cases.extend(open_case(analysis, &with_status(Status::Open).collect::<Vec<_>>(), theorem, translation));
    Ok(cases)
}

/// Up to half a set's worth of figures, taken from the cases in turn.
fn spread<'a, R: Reducer>(
    analysis: &'a Analysis<R>,
    places: &[usize],
    translation: &Translation,
) -> Vec<Seen<'a>> {
    let most = Set::BITS as usize / 2;
    let turns = (0..most).flat_map(|turn| {
        places.iter().filter_map(move |&place| Some((place, analysis.figures[place].get(turn)?)))
    });
    turns
        .take(most)
        .map(|(place, figure)| Seen { place, figure, snapshot: Snapshot::of(translation, &figure.values) })
        .collect()
}

fn open_case<R: Reducer>(
    analysis: &Analysis<R>,
    open: &[usize],
    theorem: &Theorem,
    translation: &Translation,
) -> Option<Case> {
    let splits = open.iter().flat_map(|&place| &analysis.case(place).splits);
    let mut objects: Vec<_> = splits.filter_map(|split| translation.meanings[split.step].object).collect();
    objects.sort_unstable();
    objects.dedup();
    let mut text = match open.len() {
        0 => return None,
        1 => "one further case of the algebra".to_owned(),
        count => format!("{count} further cases of the algebra"),
    };
    if !objects.is_empty() {
        let phrases: Vec<_> =
            objects.into_iter().map(|object| words::mention(&theorem.construction, object)).collect();
        text += &format!(", with other signs or choices in {}", phrases.join("; "));
    }
    Some(Case {
        text,
        status: Status::Open,
        assume: Vec::new(),
        is_drawn: false,
        is_rest: false,
        example: None,
    })
}

/// Whether no generic figure of the given cases meets all the literals.
fn excludes_all<R: Reducer>(
    analysis: &Analysis<R>,
    places: &[usize],
    literals: &[Literal],
    translation: &Translation,
    vocabulary: &Vocabulary,
) -> Result<bool, Stop> {
    let (equations, orders): (Vec<Literal>, Vec<Literal>) =
        literals.iter().partition(|(predicate, _)| predicate.is_equation());
    let (formulas, positive) = Predicate::formulas(translation, &orders);
    for case in places.iter().map(|&place| analysis.case(place)) {
        let is_excluded = case.tower.budget.attempt(2 * CHECKING_WORK, || {
            for &(predicate, holds) in &equations {
                if Probe::new(case, translation, vocabulary)?.satisfies(predicate)? != holds {
                    return Ok(true);
                }
            }
            case.excludes(&positive, &formulas, CHECKING_WORK)
        })?;
        if is_excluded != Some(true) {
            return Ok(false);
        }
    }
    Ok(true)
}
