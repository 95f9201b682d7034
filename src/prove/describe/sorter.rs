//! The simplest questions about sampled figures that tell those in which a claim holds from the others.

use rustc_hash::FxHashMap;

use super::{Literal, Seen, Set};
use crate::geometry::{ObjectId, PointId};
use crate::prove::examples::position;
use crate::translate::{Predicate, Vocabulary};

const NEGLIGIBLE: f64 = 1e-11;
const COMPARED_LENGTHS: usize = 300;
const DEEPEST: usize = 4;

/// Sorts the figures by questions, until each group is of one kind.
pub struct Sorter {
    holds: Set,
    /// Each with the figures in which it is true, the plainest first.
    questions: Vec<(Predicate, Set)>,
}

/// The figures in which a predicate's value is positive, and those in which it is zero.
pub struct Answers<'a> {
    /// For each figure, its points by their places in the vocabulary, scaled to size 1.
    figures: Vec<Vec<[f64; 2]>>,
    /// Those places, by the index of an object.
    places: Vec<usize>,
    vocabulary: &'a Vocabulary,
}

impl<'a> Answers<'a> {
    pub fn new(seen: &[Seen], vocabulary: &'a Vocabulary) -> Self {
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
    pub fn vanishes(&self, predicate: Predicate, figures: Set) -> bool {
        let mut chosen = self.figures.iter().enumerate().filter(|(bit, _)| figures >> bit & 1 == 1);
        chosen.all(|(_, points)| {
            predicate.value(|point| points[self.places[ObjectId::from(point).index()]]).abs() < NEGLIGIBLE
        })
    }

    pub fn of(&self, predicate: Predicate) -> [Set; 2] {
        let mut sets = [0; 2];
        for (bit, value) in self.values(predicate).enumerate() {
            sets[0] |= Set::from(value > 0.0) << bit;
            sets[1] |= Set::from(value.abs() < NEGLIGIBLE) << bit;
        }
        sets
    }
}

impl Sorter {
    pub fn new(
        seen: &[Seen],
        holds: Set,
        answers: &Answers,
        is_symmetric: bool,
        has_components: bool,
    ) -> Sorter {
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

    pub fn sort(&self, asked: &mut Vec<Literal>, members: Set, leaves: &mut Vec<(Vec<Literal>, Set)>) {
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
