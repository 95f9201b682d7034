//! A figure on the page: the one description behind SVG, TikZ and the live page.
//!
//! Coordinates are pixels, with `y` pointing down.

mod labels;
mod layout;
mod live;
mod name;
mod readings;

pub use layout::lay_out;
pub use name::{Name, Part};
pub use readings::{Reading, reading_in};

use crate::budget::Budget;
use crate::figure::Snapshot;
use crate::figure::drawing::{Drawing, FigureError, Layer, Pair, Subject};
use crate::geometry::{ObjectId, Theorem, Verdict, words};
use crate::prove::{Example, Outcome, Status};

/// The cases of a `partial` beyond this many get no figure.
const MAX_CASES: usize = 8;

pub struct Scene {
    pub size: Pair,
    /// Where the figure's `(0, 0)`, `(1, 0)` and `(0, 1)` are.
    pub axes: [Pair; 3],
    /// From bottom to top.
    pub elements: Vec<Element>,
    pub claims_hold: bool,
    /// What figure it is, unless it is simply one of the theorem.
    pub caption: Option<String>,
    /// The place in [`Outcome::cases`] of the case that it shows.
    pub case: Option<usize>,
    pub readings: Vec<Reading>,
    pub live: live::Live,
}

pub struct Element<T = f64> {
    pub form: Form,
    pub layer: Layer,
    pub points: Vec<Pair<T>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// A filled polygon.
    Region,
    /// Its points are the centre, and the radius twice.
    Circle,
    Stroke,
    /// A thin line through all its points.
    Mark,
    Dot {
        radius: f64,
    },
    /// Its point is the middle of the baseline.
    Label(Name),
}

impl Element {
    /// An extension has no length until its point leaves the side.
    pub fn is_visible(&self) -> bool {
        let has_length = || self.points.iter().any(|&point| (point - self.points[0]).length() > 0.5);
        self.points.iter().all(|point| point.is_finite()) && (self.form != Form::Stroke || has_length())
    }
}

/// The last object of the statement that cannot be met.
fn impossible(theorem: &Theorem, outcome: Option<&Outcome>) -> Option<ObjectId> {
    let line = outcome?.impossible.as_ref()?.line;
    theorem.sentences.iter().find(|sentence| sentence.line == line)?.act.objects().into_iter().max()
}

/// The theorem without the claims that a figure has no objects for, if there are any: they may have no meaning in it.
fn with_claims_in(snapshot: &Snapshot, theorem: &Theorem) -> Option<Theorem> {
    let claims = theorem.claims().map(|(_, claim)| readings::is_in(snapshot, &theorem.construction, claim));
    let places: Vec<usize> = claims.enumerate().filter(|&(_, is_in)| is_in).map(|(place, _)| place).collect();
    (places.len() < theorem.claims().count()).then(|| theorem.with_claims(&places))
}

/// The figures that show an outcome: the counterexample, each case, or one handsome figure. There is at least one.
pub fn scenes(
    theorem: &Theorem,
    outcome: Option<&Outcome>,
    budget: &Budget,
) -> Result<Vec<Scene>, FigureError> {
    let theorem = &match outcome {
        Some(outcome) => {
            Theorem { second_points: outcome.second_points.iter().copied().collect(), ..theorem.clone() }
        }
        None => crate::prove::settled(theorem, budget)?.into_owned(),
    }
    .as_shown_with(outcome.map_or(0, |outcome| outcome.leading_claim));
    let draw = |subject: Subject| {
        let of_its_claims = match subject {
            Subject::Exactly(snapshot) | Subject::Like(snapshot) => with_claims_in(snapshot, theorem),
            Subject::Best | Subject::Before(_) => None,
        };
        let drawing = Drawing::new(of_its_claims.as_ref().unwrap_or(theorem), subject, budget)?;
        let mut scene = layout::lay_out(&drawing, budget)?;
        scene.caption = drawing.unbuilt().map(|id| match theorem.sentence_of(id) {
            Some(sentence) => {
                format!("Drawn as far as line {}, for which no figure was found.", sentence.line)
            }
            None => format!("Drawn without {}.", words::mention(&theorem.construction, id)),
        });
        Ok::<_, FigureError>(scene)
    };
    let mut scenes = Vec::new();
    let cases = outcome
        .iter()
        .filter(|outcome| outcome.verdict == Verdict::Partial)
        .flat_map(|outcome| &outcome.cases);
    let mut examples: Vec<_> =
        cases.enumerate().filter_map(|(place, case)| Some((place, case, case.example.as_ref()?))).collect();
    // Both kinds of case are shown, however many there are of one.
    if let Some(odd) = examples
        .iter()
        .position(|(_, case, _)| case.status != examples[0].1.status)
        .filter(|&odd| odd >= MAX_CASES)
    {
        examples.swap(MAX_CASES - 1, odd);
    }
    for (place, case, Example { snapshot, .. }) in examples.into_iter().take(MAX_CASES) {
        let link = if case.is_rest { "" } else { "when " };
        let caption = format!("The claim {} {link}{}.", case.status.word(), case.text);
        let claims_hold = case.status == Status::Holds;
        scenes.push(Scene {
            caption: Some(caption),
            case: Some(place),
            claims_hold,
            ..draw(Subject::Like(snapshot))?
        });
    }
    let handsome = || {
        let scene = draw(impossible(theorem, outcome).map_or(Subject::Best, Subject::Before))?;
        // A search in floating point can miss the figures of a theorem that has few.
        let is_missed = scene.caption.is_some() || !scene.claims_hold;
        match outcome.and_then(|outcome| outcome.witness.as_ref()).filter(|_| is_missed) {
            Some(witness) => {
                draw(Subject::Exactly(&witness.snapshot)).map(|scene| Scene { claims_hold: true, ..scene })
            }
            None => Ok(scene),
        }
    };
    if scenes.is_empty() {
        scenes.push(match outcome.and_then(|outcome| outcome.counterexample.as_ref()) {
            Some(Example { snapshot, .. }) => Scene {
                caption: Some("A counterexample.".to_owned()),
                claims_hold: false,
                ..draw(Subject::Exactly(snapshot))?
            },
            None => handsome()?,
        });
    }
    Ok(scenes)
}
