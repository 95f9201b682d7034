//! The verified figures that words are fitted to, and sets of them.

use std::rc::Rc;

use super::property::{Literal, Property, View};
use crate::algebra::cases::Reducer;
use crate::figure::{Figure, Snapshot};
use crate::prove::analysis::Analysis;
use crate::translate::Translation;

/// One bit for each sample.
pub type Set = u128;

pub struct Sample<'a> {
    /// The place of its case in the analysis.
    pub place: usize,
    /// That of its component.
    pub dimension: usize,
    pub figure: &'a Figure,
    pub view: View,
}

pub struct Samples<'a> {
    pub list: Vec<Sample<'a>>,
    pub holding: Set,
    pub failing: Set,
    /// Those in which nothing special happens by accident, and all of a case that has no such figure.
    pub typical: Set,
    /// Whether the holding and the failing ones lie on different components of the hypotheses.
    pub differ_by_component: bool,
}

/// Where a property is true and where it is false. Elsewhere it has no meaning, or is on its border.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Truths {
    pub yes: Set,
    pub no: Set,
}

impl Truths {
    pub fn negated(self) -> Truths {
        Truths { yes: self.no, no: self.yes }
    }

    /// Of "both or neither".
    pub fn alike(self, other: Truths) -> Truths {
        Truths {
            yes: self.yes & other.yes | self.no & other.no,
            no: self.yes & other.no | self.no & other.yes,
        }
    }

    /// The same for a property and its opposite, and for all others that part these samples in that way.
    pub fn pattern(self, within: Set) -> Set {
        let lowest = within & within.wrapping_neg();
        within & if self.yes & lowest == 0 { self.yes } else { self.no }
    }

    pub fn and(self, other: Truths) -> Truths {
        Truths { yes: self.yes & other.yes, no: self.no | other.no }
    }
}

/// A literal with the samples that it is true in.
#[derive(Clone)]
pub struct Candidate {
    pub literal: Literal,
    /// How much it asks of a reader.
    pub cost: u32,
    pub true_in: Set,
    /// Those, and the samples that miss it only by accident.
    pub covers: Set,
    /// Those, without the samples that meet it only by accident.
    pub admits: Set,
}

impl<'a> Samples<'a> {
    /// `places` are those of the cases that hold, and of those that fail.
    pub fn new<R: Reducer>(
        analysis: &'a Analysis<R>,
        places: [&[usize]; 2],
        translation: &Translation,
    ) -> Self {
        let most = Set::BITS as usize / 2;
        let in_turns = |places: &[usize]| -> Vec<Sample<'a>> {
            let turns = (0..most).flat_map(|turn| {
                places.iter().filter_map(move |&place| Some((place, analysis.figures[place].get(turn)?)))
            });
            let view = |figure: &Figure| View::new(Snapshot::of(translation, &figure.values));
            turns
                .take(most)
                .map(|(place, figure)| Sample {
                    place,
                    dimension: analysis.case(place).component.dimension(),
                    figure,
                    view: view(figure),
                })
                .collect()
        };
        let component = |place: &usize| &analysis.case(*place).component;
        let share = |own| places[1].iter().any(|other| Rc::ptr_eq(component(own), component(other)));
        let mut samples = Samples {
            list: places.into_iter().flat_map(in_turns).collect(),
            holding: 0,
            failing: 0,
            typical: 0,
            differ_by_component: analysis.exploration.is_constrained && !places[0].iter().any(share),
        };
        let is_generic = |sample: &Sample| sample.figure.sample.is_generic();
        let has_generic = |place| samples.list.iter().any(|other| other.place == place && is_generic(other));
        samples.typical = samples.those(|sample| is_generic(sample) || !has_generic(sample.place));
        samples.holding = samples.those(|sample| places[0].contains(&sample.place));
        samples.failing = samples.those(|sample| places[1].contains(&sample.place));
        samples
    }

    pub fn all(&self) -> Set {
        self.holding | self.failing
    }

    pub fn those(&self, is_one: impl Fn(&Sample) -> bool) -> Set {
        self.list.iter().enumerate().fold(0, |set, (bit, sample)| set | Set::from(is_one(sample)) << bit)
    }

    pub fn members(&self, set: Set) -> impl Iterator<Item = &Sample<'a>> {
        self.list.iter().enumerate().filter(move |(bit, _)| set >> bit & 1 == 1).map(|(_, sample)| sample)
    }

    pub fn truths(&self, truth: impl Fn(&View) -> Option<bool>) -> Truths {
        let mut truths = Truths::default();
        for (bit, sample) in self.list.iter().enumerate() {
            match truth(&sample.view) {
                Some(true) => truths.yes |= 1 << bit,
                Some(false) => truths.no |= 1 << bit,
                None => {}
            }
        }
        truths
    }

    pub fn candidate(&self, property: Property, holds: bool, truths: Truths, cost: u32) -> Candidate {
        let Truths { yes, no } = if holds { truths } else { truths.negated() };
        let special = self.all() & !self.typical;
        let (covers, admits) = match (property.is_equation(), holds) {
            (true, true) => (yes | special & !no, yes & self.typical),
            (true, false) => (yes | special, yes),
            (false, _) => (yes | special & !no, yes),
        };
        Candidate { literal: Literal { property, holds }, cost, true_in: yes, covers, admits }
    }
}
