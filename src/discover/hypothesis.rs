//! A further hypothesis, which can be added to a theorem and written in the language.

use num_bigint::BigInt;

use crate::geometry::{Act, Construction, ObjectId, PointId, Sentence, Theorem, words};
use crate::translate::Predicate;

#[derive(Clone, Debug)]
pub enum Hypothesis {
    Point(PointId),
    Integer(BigInt),
    /// A built-in. Operators nest only as they bind, so that no brackets are needed.
    Call(&'static str, Vec<Hypothesis>),
}

impl Hypothesis {
    pub fn on_points(name: &'static str, points: &[PointId]) -> Self {
        Hypothesis::Call(name, points.iter().copied().map(Hypothesis::Point).collect())
    }

    /// `None` for a predicate that is no equation.
    pub fn of(predicate: Predicate, theorem: &Theorem) -> Option<Self> {
        let compare = |relation, part, points: [PointId; 4]| {
            Hypothesis::Call(
                relation,
                points.chunks(2).map(|ends| Hypothesis::on_points(part, ends)).collect(),
            )
        };
        Some(match predicate {
            Predicate::Coincide(points) => Hypothesis::on_points("=", &points),
            Predicate::Collinear(points) => Hypothesis::on_points("collinear", &points),
            Predicate::EqualLengths(points) => compare("=", "dist", points),
            Predicate::Parallel(points) => compare("parallel", "line", points),
            Predicate::Perpendicular(points) => compare("perpendicular", "line", points),
            Predicate::Concyclic(points) => {
                let triangle =
                    theorem.triangles().find(|corners| corners.iter().all(|own| points.contains(own)));
                match triangle
                    .and_then(|corners| Some((corners, *points.iter().find(|own| !corners.contains(own))?)))
                {
                    Some((corners, point)) => Hypothesis::Call(
                        "on",
                        vec![Hypothesis::Point(point), Hypothesis::on_points("circumcircle", &corners)],
                    ),
                    None => Hypothesis::on_points("concyclic", &points),
                }
            }
            _ => return None,
        })
    }

    /// As it is written after `assume`.
    pub fn source(&self, construction: &Construction) -> String {
        let (name, arguments) = match self {
            Hypothesis::Point(point) => return words::mention(construction, (*point).into()),
            Hypothesis::Integer(value) => return value.to_string(),
            Hypothesis::Call(name, arguments) => (*name, arguments),
        };
        let parts: Vec<String> = arguments.iter().map(|own| own.source(construction)).collect();
        let joined = parts.concat();
        let is_taken = construction.ids().any(|id| construction[id].name.as_ref() == Some(&joined));
        match name {
            "dist" | "line" if joined.chars().count() == 2 && !is_taken => joined,
            "=" | "+" | "*" => parts.join(&format!(" {name} ")),
            "^" => parts.join(name),
            _ => format!("{name}({})", parts.join(", ")),
        }
    }

    fn build(&self, construction: &mut Construction) -> Option<ObjectId> {
        match self {
            Hypothesis::Point(point) => Some((*point).into()),
            Hypothesis::Integer(value) => construction.constant(value.clone().into()).ok(),
            Hypothesis::Call(name, arguments) => {
                let arguments: Option<Vec<_>> = arguments.iter().map(|own| own.build(construction)).collect();
                construction.call(name, &arguments?).ok()
            }
        }
    }
}

/// The theorem with further hypotheses, and those in English. One that passes a limit is left out of both.
pub fn with_hypotheses(theorem: &Theorem, hypotheses: &[Hypothesis]) -> (Theorem, String) {
    let (mut narrowed, mut texts) = (theorem.clone(), Vec::new());
    let line = theorem.sentences.last().map_or(1, |sentence| sentence.line + 1);
    for hypothesis in hypotheses {
        let Some(claim) = hypothesis.build(&mut narrowed.construction) else { continue };
        let text = format!("assume {}", hypothesis.source(&theorem.construction));
        narrowed.sentences.push(Sentence { act: Act::Assume(claim), line, text });
        texts.push(words::define(&narrowed.construction, claim));
    }
    (narrowed, texts.join(", and "))
}
