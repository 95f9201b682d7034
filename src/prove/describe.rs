//! The cases of a `partial` in words.
//!
//! Sampled figures suggest the simple statements that tell where the claim holds from where it fails. The
//! words of a holding case are then checked in algebra, and are marked as an observation if that fails.

use rustc_hash::FxHashMap;

use super::analysis::Analysis;
use super::examples::{appeal, example, make_exact, position};
use super::standing::{Probe, Standing};
use super::{Case, Status};
use crate::algebra::cases::Reducer;
use crate::budget::Stop;
use crate::figure::{Figure, Snapshot};
use crate::geometry::{ObjectId, PointId, Theorem, words};
use crate::translate::{Predicate, Translation, Vocabulary};

/// One bit for each sampled figure.
type Set = u128;
type Literal = (Predicate, bool);

const NEGLIGIBLE: f64 = 1e-11;
const COMPARED_LENGTHS: usize = 300;
const DEEPEST: usize = 4;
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
            cases.push(Case { text, status, example: Some(shown) });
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
    Some(Case { text, status: Status::Open, example: None })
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

/// Sorts the figures by questions, until each group is of one kind.
struct Sorter {
    holds: Set,
    /// Each with the figures in which it is true, the plainest first.
    questions: Vec<(Predicate, Set)>,
}

/// The figures in which a predicate's value is positive, and those in which it is zero.
struct Answers<'a> {
    /// For each figure, its points by their places in the vocabulary, scaled to size 1.
    figures: Vec<Vec<[f64; 2]>>,
    /// Those places, by the index of an object.
    places: Vec<usize>,
    vocabulary: &'a Vocabulary,
}

impl<'a> Answers<'a> {
    fn new(seen: &[Seen], vocabulary: &'a Vocabulary) -> Self {
        let scaled = |seen: &Seen| {
            let points: Vec<[f64; 2]> =
                vocabulary.points.iter().map(|&point| position(&seen.snapshot, point)).collect();
            let mut sizes: Vec<f64> =
                points.iter().map(|at| (at[0] - points[0][0]).hypot(at[1] - points[0][1])).collect();
            sizes.sort_by(f64::total_cmp);
            let size = sizes.get(sizes.len() * 3 / 4).copied().filter(|&size| size > 0.0).unwrap_or(1.0);
            points.into_iter().map(|at| at.map(|coordinate| coordinate / size)).collect()
        };
        let mut places = Vec::new();
        for (place, &point) in vocabulary.points.iter().enumerate() {
            places.resize(ObjectId::from(point).index() + 1, place);
        }
        Answers { figures: seen.iter().map(scaled).collect(), places, vocabulary }
    }

    fn values(&self, predicate: Predicate) -> impl Iterator<Item = f64> {
        self.figures
            .iter()
            .map(move |points| predicate.value(|point| points[self.places[ObjectId::from(point).index()]]))
    }

    /// Whether the value is zero in all of the given figures.
    fn vanishes(&self, predicate: Predicate, figures: Set) -> bool {
        let mut chosen = self.figures.iter().enumerate().filter(|(bit, _)| figures >> bit & 1 == 1);
        chosen.all(|(_, points)| {
            predicate.value(|point| points[self.places[ObjectId::from(point).index()]]).abs() < NEGLIGIBLE
        })
    }

    fn of(&self, predicate: Predicate) -> [Set; 2] {
        let mut sets = [0; 2];
        for (bit, value) in self.values(predicate).enumerate() {
            sets[0] |= Set::from(value > 0.0) << bit;
            sets[1] |= Set::from(value.abs() < NEGLIGIBLE) << bit;
        }
        sets
    }
}

impl Sorter {
    fn new(seen: &[Seen], holds: Set, answers: &Answers, is_symmetric: bool, has_components: bool) -> Sorter {
        let vocabulary = answers.vocabulary;
        let all = Set::MAX >> (Set::BITS as usize - seen.len());
        let is_generic = |seen: &Seen| seen.figure.sample.is_generic();
        let generic =
            seen.iter().enumerate().fold(0, |set, (bit, seen)| set | Set::from(is_generic(seen)) << bit);
        let mut sorter = Sorter { holds, questions: Vec::new() };
        if holds == all {
            return sorter;
        }
        let orientations: FxHashMap<[PointId; 3], [Set; 2]> = vocabulary
            .triples()
            .into_iter()
            .map(|triple| (triple, answers.of(Predicate::CounterClockwise(triple))))
            .collect();
        let orientation = |mut triple: [PointId; 3]| {
            let is_odd = (triple[0] > triple[1]) ^ (triple[0] > triple[2]) ^ (triple[1] > triple[2]);
            triple.sort_unstable();
            let [positive, zero] = orientations[&triple];
            [if is_odd { !positive } else { positive }, zero]
        };
        let is_flat = |triple| orientation(triple)[1] == all;
        let alike = |[first, second]: [[Set; 2]; 2]| [!(first[0] ^ second[0]) & all, first[1] | second[1]];
        let segment_pairs = vocabulary.segment_pairs();
        let triples = vocabulary.triples();
        let measured = |predicate: Predicate| (predicate, answers.of(predicate));
        let tiers: [Box<dyn Iterator<Item = (Predicate, [Set; 2])>>; 7] = [
            Box::new(
                vocabulary.corners().filter(|&corner| is_flat(corner)).map(Predicate::Between).map(measured),
            ),
            Box::new(vocabulary.same_sides().map(|points @ [p, q, a, b]| {
                (Predicate::SameSide(points), alike([[a, b, p], [a, b, q]].map(orientation)))
            })),
            Box::new(
                triples
                    .iter()
                    .filter(|_| !is_symmetric)
                    .map(|&triple| (Predicate::CounterClockwise(triple), orientation(triple))),
            ),
            Box::new(
                vocabulary.corners().filter(|&corner| !is_flat(corner)).map(Predicate::Obtuse).map(measured),
            ),
            Box::new(
                (0..triples.len())
                    .flat_map(|second| (0..second).map(move |first| (first, second)))
                    .filter_map(|(first, second)| {
                        let (first, second) = (triples[first], triples[second]);
                        let sets = alike([orientations[&first], orientations[&second]]);
                        [holds, all & !holds]
                            .contains(&sets[0])
                            .then_some((Predicate::SameOrientation(first, second), sets))
                    }),
            ),
            Box::new(
                segment_pairs
                    .iter()
                    .filter(|&&points| answers.vanishes(Predicate::Parallel(points), all))
                    .map(|&points| measured(Predicate::SameDirection(points))),
            ),
            Box::new(
                segment_pairs
                    .iter()
                    .take(COMPARED_LENGTHS)
                    .map(|&points| measured(Predicate::Longer(points))),
            ),
        ];
        // An equation tells cases apart only if it is true throughout one of them.
        let mut cases: FxHashMap<usize, Set> = FxHashMap::default();
        seen.iter().enumerate().for_each(|(bit, own)| *cases.entry(own.place).or_default() |= 1 << bit);
        let equations = std::iter::once_with(|| {
            if has_components { vocabulary.equations() } else { vocabulary.degeneracies() }
        })
        .flatten();
        let equations = equations.filter(|&predicate| {
            cases.values().any(|&case| case & generic != 0 && answers.vanishes(predicate, case))
        });
        let equations = equations.map(|predicate| (predicate, answers.of(predicate)[1]));
        let orders = tiers
            .into_iter()
            .flatten()
            .filter(|(_, [_, zero])| zero & generic == 0)
            .map(|(predicate, [positive, _])| (predicate, positive));
        for (predicate, set) in orders.chain(equations).filter(|&(_, set)| set != 0 && set != all) {
            sorter.questions.push((predicate, set));
            if set == holds || set == all & !holds {
                break;
            }
        }
        sorter
    }

    fn sort(&self, asked: &mut Vec<Literal>, members: Set, leaves: &mut Vec<(Vec<Literal>, Set)>) {
        let is_pure = members & self.holds == 0 || members & !self.holds == 0;
        match (!is_pure && asked.len() < DEEPEST).then(|| self.best_question(members)).flatten() {
            None => leaves.push((asked.clone(), members)),
            Some((predicate, set)) => {
                for (answer, part) in [(true, members & set), (false, members & !set)] {
                    asked.push((predicate, answer));
                    self.sort(asked, part, leaves);
                    asked.pop();
                }
            }
        }
    }

    /// One that settles the matter, or that does so with a second, or else the one that leaves the least mixing.
    fn best_question(&self, members: Set) -> Option<(Predicate, Set)> {
        let questions =
            || self.questions.iter().copied().filter(|(_, set)| members & set != 0 && members & !set != 0);
        let mixing = |part: Set| {
            let (holding, failing) =
                (f64::from((part & self.holds).count_ones()), f64::from((part & !self.holds).count_ones()));
            (holding * failing).sqrt()
        };
        let left = |set: Set| mixing(members & set) + mixing(members & !set);
        let best = questions().min_by(|a, b| left(a.1).total_cmp(&left(b.1)))?;
        // A set and its complement ask the same, so each is known by the one without the lowest member.
        let known_as =
            |set: Set| if set >> members.trailing_zeros() & 1 == 1 { members & !set } else { members & set };
        let sets: rustc_hash::FxHashSet<Set> = questions().map(|(_, set)| known_as(set)).collect();
        let in_two = || questions().find(|(_, set)| sets.contains(&known_as(set ^ self.holds)));
        Some(if left(best.1) == 0.0 || members.count_ones() < 24 { best } else { in_two().unwrap_or(best) })
    }
}
