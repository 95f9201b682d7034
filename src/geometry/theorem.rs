//! A construction with its hypotheses and claims, in the order they were written.

use std::collections::{BTreeMap, BTreeSet};

use super::builtins::figures::CORNER;
use super::builtins::logic::AND;
use super::{Construction, Definition, ObjectId, PointId, Polygon, source};

/// The answer to a theorem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// True in every real figure that meets the hypotheses and the listed conditions.
    Proved,
    /// Proved in a case that has a real figure, but not in all cases.
    Partial,
    /// False in a real figure, and true in no case for which a real figure was found.
    Refuted,
    /// No figure meets the hypotheses.
    Inconsistent,
    /// A limit was reached, or no real figure was found.
    Unknown,
}

impl Verdict {
    /// Every verdict, in the order of summaries.
    pub const ALL: [Verdict; 5] =
        [Verdict::Proved, Verdict::Partial, Verdict::Refuted, Verdict::Inconsistent, Verdict::Unknown];

    /// The word that `.geo` files and all output use.
    pub fn word(self) -> &'static str {
        match self {
            Verdict::Proved => "proved",
            Verdict::Partial => "partial",
            Verdict::Refuted => "refuted",
            Verdict::Inconsistent => "inconsistent",
            Verdict::Unknown => "unknown",
        }
    }
}

impl std::fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(self.word())
    }
}

/// All that a prover sees: a theorem's name and expected verdict are kept elsewhere.
#[derive(Clone, Debug, Default)]
pub struct Theorem {
    pub construction: Construction,
    pub sentences: Vec<Sentence>,
    /// Where the author would put points in a picture. No verdict depends on it.
    pub hints: Vec<(PointId, [f64; 2])>,
    /// The intersections that stand for the second common point, each with the named point that is the first.
    /// It takes a prover to tell, so this is empty until `prove::settled` has read the text.
    pub second_points: BTreeMap<ObjectId, ObjectId>,
}

/// One statement of the source.
#[derive(Clone, Debug)]
pub struct Sentence {
    pub act: Act,
    /// The line it starts on, from 1.
    pub line: usize,
    /// As written, on one line and without comments.
    pub text: String,
}

#[derive(Clone, Debug)]
pub enum Act {
    /// Brings in named objects.
    Declare(Vec<ObjectId>),
    /// Brings in three free points that are not collinear.
    Triangle([PointId; 3]),
    /// Brings in those corners of a named figure that are new, and says that it is one.
    Polygon(Polygon),
    /// Brings in a free point and assumes claims of it.
    SuchThat(PointId, Vec<ObjectId>),
    /// Gives this name to an expression. Its calls are expanded already; only the text needs it.
    Define(String),
    Assume(ObjectId),
    Prove(ObjectId),
}

impl Act {
    /// The objects that it declares, assumes or claims.
    pub fn objects(&self) -> Vec<ObjectId> {
        match self {
            Act::Declare(objects) => objects.clone(),
            Act::Triangle(points) => points.map(ObjectId::from).to_vec(),
            Act::Polygon(Polygon { new, hypotheses, .. }) => {
                new.iter().map(|&corner| corner.into()).chain(hypotheses.iter().copied()).collect()
            }
            Act::SuchThat(point, claims) => {
                [(*point).into()].into_iter().chain(claims.iter().copied()).collect()
            }
            Act::Define(_) => Vec::new(),
            Act::Assume(claim) | Act::Prove(claim) => vec![*claim],
        }
    }

    pub fn hypotheses(&self) -> &[ObjectId] {
        match self {
            Act::SuchThat(_, claims) | Act::Polygon(Polygon { hypotheses: claims, .. }) => claims,
            Act::Assume(claim) => std::slice::from_ref(claim),
            _ => &[],
        }
    }
}

impl Theorem {
    /// The `prove` sentences with their claims.
    pub fn claims(&self) -> impl Iterator<Item = (&Sentence, ObjectId)> {
        self.sentences.iter().filter_map(|sentence| match sentence.act {
            Act::Prove(claim) => Some((sentence, claim)),
            _ => None,
        })
    }

    pub fn hypotheses(&self) -> impl Iterator<Item = ObjectId> {
        self.sentences.iter().flat_map(|sentence| sentence.act.hypotheses().iter().copied())
    }

    /// Whether the object is a free point that its own statement puts conditions on.
    pub fn is_conditioned(&self, object: ObjectId) -> bool {
        self.sentences
            .iter()
            .any(|sentence| matches!(sentence.act, Act::SuchThat(point, _) if object == point.into()))
    }

    /// Triples of free points that are declared not to be collinear: each `triangle`, and the first corners of
    /// other figures.
    pub fn triangles(&self) -> impl Iterator<Item = [PointId; 3]> {
        let is_anywhere =
            |&corner: &PointId| matches!(self.construction[corner.into()].definition, Definition::Free);
        self.sentences.iter().filter_map(move |sentence| match &sentence.act {
            Act::Triangle(points) => Some(*points),
            Act::Polygon(Polygon { corners, new, .. }) => corners
                .first_chunk()
                .filter(|first| first.iter().all(is_anywhere) && first.iter().any(|own| new.contains(own)))
                .copied(),
            _ => None,
        })
    }

    pub fn polygons(&self) -> impl Iterator<Item = &Polygon> {
        self.sentences.iter().filter_map(|sentence| match &sentence.act {
            Act::Polygon(polygon) => Some(polygon),
            _ => None,
        })
    }

    /// What a claim assumes for itself alone: the X of `X implies Y`.
    pub fn premise(&self, claim: ObjectId) -> Option<ObjectId> {
        self.construction.as_implication(claim).map(|[premise, _]| premise)
    }

    /// The premise of each claim.
    pub fn premises(&self) -> Vec<Option<ObjectId>> {
        self.claims().map(|(_, claim)| self.premise(claim)).collect()
    }

    pub fn has_premises(&self) -> bool {
        self.claims().any(|(_, claim)| self.premise(claim).is_some())
    }

    /// The same hypotheses with only the claims at these places. If those have one premise, it is assumed.
    pub fn with_claims(&self, places: &[usize]) -> Theorem {
        let (mut theorem, mut claims, places) = (self.clone(), 0.., BTreeSet::from_iter(places));
        theorem.sentences.retain(|sentence| {
            !matches!(sentence.act, Act::Prove(_))
                || claims.next().is_some_and(|place| places.contains(&place))
        });
        let is_shared = theorem.premises().windows(2).all(|pair| pair[0] == pair[1]);
        if is_shared { theorem.with_premises_assumed() } else { theorem }
    }

    /// The theorem on the figures that meet the premises of all its claims.
    pub fn with_premises_assumed(mut self) -> Theorem {
        for sentence in std::mem::take(&mut self.sentences) {
            let implication = match sentence.act {
                Act::Prove(claim) => self.construction.as_implication(claim),
                _ => None,
            };
            let Some([premise, conclusion]) = implication else {
                self.sentences.push(sentence);
                continue;
            };
            for part in self.construction.parts(premise, &[&AND]) {
                let text = format!("assume {}", source::write(&self.construction, part));
                self.sentences.push(Sentence { act: Act::Assume(part), line: sentence.line, text });
            }
            self.sentences.push(Sentence { act: Act::Prove(conclusion), ..sentence });
        }
        self
    }

    /// The places of the claims that speak of the figures of one: those with its premise, or with none.
    pub fn claims_beside(&self, place: usize) -> Vec<usize> {
        let premises = self.premises();
        let own = premises.get(place).copied().flatten();
        (0..premises.len()).filter(|&other| premises[other].is_none() || premises[other] == own).collect()
    }

    /// What a figure of the claim at this place shows: the claims beside it, with its premise met.
    pub fn as_shown_with(&self, place: usize) -> Theorem {
        self.with_claims(&self.claims_beside(place)).with_premises_assumed()
    }

    /// Marks, by index, the given objects, all they are made from, and the points that those pass over.
    pub fn ancestry(&self, objects: impl IntoIterator<Item = ObjectId>) -> Vec<bool> {
        let mut marked = self.construction.ancestry(objects);
        loop {
            let passed_over = self
                .second_points
                .iter()
                .filter(|(second, first)| marked[second.index()] && !marked[first.index()]);
            let further: Vec<ObjectId> = passed_over.map(|(_, &first)| first).collect();
            if further.is_empty() {
                return marked;
            }
            marked
                .iter_mut()
                .zip(self.construction.ancestry(further))
                .for_each(|(own, further)| *own |= further);
        }
    }

    /// Marks, by index, the objects of the sentences. The construction may also hold those of claims left out.
    pub fn used_objects(&self) -> Vec<bool> {
        self.ancestry(self.sentences.iter().flat_map(|sentence| sentence.act.objects()))
    }

    /// Marks, by index, the objects that every figure has: those of all sentences but the claims.
    pub fn given_objects(&self) -> Vec<bool> {
        let given = self.sentences.iter().filter(|sentence| !matches!(sentence.act, Act::Prove(_)));
        self.ancestry(given.flat_map(|sentence| sentence.act.objects()))
    }

    /// Whether the point is declared without `=`, as a corner is, or by coordinates.
    pub fn is_free(&self, point: PointId) -> bool {
        match &self.construction[point.into()].definition {
            Definition::Free | Definition::On(_) => true,
            Definition::Call(builtin, _) => matches!(builtin.name, "(,)" | CORNER),
            _ => false,
        }
    }

    /// Text that wugeo wrote, as it must be spelt in this theorem. A definition may have taken a built-in's name,
    /// which capitals still reach.
    pub fn respelt(&self, written: &str) -> String {
        let is_defined = |word: &str| {
            self.sentences.iter().any(|own| matches!(&own.act, Act::Define(name) if name == word))
        };
        let respell = |piece: &str| match piece.strip_suffix('(') {
            Some(called) if is_defined(called) => piece.to_ascii_uppercase(),
            _ => piece.to_owned(),
        };
        written
            .split_inclusive(|letter: char| !letter.is_alphanumeric() && letter != '_')
            .map(respell)
            .collect()
    }

    /// The sentence in which an object first stands. Objects are made in the order of the sentences.
    pub fn sentence_of(&self, object: ObjectId) -> Option<&Sentence> {
        self.sentences.iter().find(|sentence| sentence.act.objects().iter().any(|&made| made >= object))
    }
}
