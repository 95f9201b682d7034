//! What the checker found of a certificate, for a person to read.

use super::style::{BAD, Colors, DOUBTFUL, GOOD, STRONG, counted};
use crate::certificate::format::{Claimed, Condition, Kind};
use crate::certificate::{CheckedPart, Rejection, Stored};
use crate::certify::{Accepted, Refusal};
use crate::geometry::Verdict;

/// The characters of a message after which it is cut.
const LONGEST_MESSAGE: usize = 600;

/// How far a certificate bears out its verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Assurance {
    /// Every step was checked.
    Verified,
    /// No step is wrong, but some rest on the prover's word.
    CheckedInPart,
    /// A limit was reached before the end.
    NotChecked,
    /// A step is wrong or missing.
    Rejected,
}

/// What the checker found of a certificate.
#[derive(Clone, Debug)]
pub struct Verification {
    /// Whether to believe the verdict.
    pub assurance: Assurance,
    /// Those under which the verdict was checked, in words. They may differ from those that the file gives.
    pub conditions: Vec<String>,
    name: String,
    /// The rest of the summary.
    reason: String,
    details: String,
}

impl Verification {
    pub(crate) fn new(stored: &Stored, result: Result<Accepted, Refusal>) -> Verification {
        let refusal = match result {
            Ok(accepted) => return acceptance(stored, &accepted),
            Err(refusal) => refusal,
        };
        let is_limit = matches!(refusal, Refusal::Checker(Rejection::Stopped(_)) | Refusal::Undecided { .. });
        Verification {
            assurance: if is_limit { Assurance::NotChecked } else { Assurance::Rejected },
            conditions: Vec::new(),
            name: printable(stored.name()),
            reason: shortened(&refusal.to_string()) + "\n",
            details: String::new(),
        }
    }

    /// The result with its reason, and whatever was trusted, as `wugeo verify --quiet` prints it.
    pub fn summary(&self, colors: Colors) -> String {
        let (style, words) = match self.assurance {
            Assurance::Verified => (GOOD, "verified"),
            Assurance::CheckedInPart => (DOUBTFUL, "checked only in part"),
            Assurance::NotChecked => (DOUBTFUL, "not checked"),
            Assurance::Rejected => (BAD, "rejected"),
        };
        format!("{}: {}: {}", colors.paint(STRONG, &self.name), colors.paint(style, words), self.reason)
    }

    /// The same, and then the statement, the conditions and the counterexample that were checked.
    pub fn text(&self, colors: Colors) -> String {
        self.summary(colors) + &self.details
    }
}

/// A certificate's text must not be able to draw on the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

/// A message may quote any amount of a certificate. Its end says where.
pub fn shortened(message: &str) -> String {
    let Some((cut, _)) = message.char_indices().nth(LONGEST_MESSAGE) else { return printable(message) };
    let end = message[cut..].char_indices().rev().nth(200).map_or(0, |(start, _)| start);
    printable(&format!("{}…{}", &message[..cut], &message[cut + end..]))
}

fn acceptance(stored: &Stored, accepted: &Accepted) -> Verification {
    let Accepted { report, migration } = accepted;
    let (trusted, conditions) = (&report.trusted, conditions(&report.parts));
    let assurance = if trusted.is_empty() { Assurance::Verified } else { Assurance::CheckedInPart };
    let mut text = Verdict::from(stored.verdict()).to_string();
    if stored.verdict() == Claimed::Proved && conditions.iter().any(|own| own.kind == Kind::Algebraic) {
        text += " in general position";
    }
    if !conditions.is_empty() {
        text += &format!(", under {}", counted(conditions.len(), "condition"));
    }
    if let Some(migration) = migration {
        text += &format!("; the source was proved again, as {}", shortened(&migration.to_string()));
    }
    let stored_conditions = stored.conditions();
    let is_as_stored = conditions.iter().all(|own| stored_conditions.contains(&own.text.as_str()))
        && stored_conditions.iter().all(|&text| conditions.iter().any(|own| own.text == text));
    if !is_as_stored {
        text += "; the conditions differ from those stored";
    }
    text += &format!("\n{}", section("Trusted, not checked", trusted));
    let reason = std::mem::take(&mut text);
    text += &section("Theorem", &report.sentences);
    text += &section("Read as", &report.readings);
    for part in &report.parts {
        if report.parts.len() > 1 {
            text += &section(&format!("Part, {}", Verdict::from(part.verdict)), &part.claims);
        }
        text += &evidence(part);
    }
    if !is_as_stored {
        let lines: Vec<String> = stored_conditions.iter().map(|&text| text.to_owned()).collect();
        text += &section("Conditions as stored, not checked", &lines);
    }
    let conditions = conditions.iter().map(|own| own.text.clone()).collect();
    Verification { assurance, conditions, name: printable(stored.name()), reason, details: text }
}

/// Those of all parts, each once.
fn conditions(parts: &[CheckedPart]) -> Vec<&Condition> {
    let mut found: Vec<&Condition> = Vec::new();
    for condition in parts.iter().flat_map(|part| &part.conditions) {
        if found.iter().all(|known| known.text != condition.text) {
            found.push(condition);
        }
    }
    found
}

fn evidence(CheckedPart { claims, conditions, frame, shown, .. }: &CheckedPart) -> String {
    let conditions: Vec<String> = conditions.iter().map(|own| own.text.clone()).collect();
    let mut text = section("Conditions", &conditions);
    if let Some(frame) = frame {
        let cases = format!(
            "cases: {} in which the claims hold, {} in which they do not, {} shown empty",
            shown.holding, shown.failing, shown.empty
        );
        text += &section("Proof", &[frame.clone(), cases]);
    }
    if let Some(sight) = &shown.counterexample {
        let points =
            sight.points.iter().map(|(name, [x, y])| format!("{name} ≈ ({:.6}, {:.6})", x + 0.0, y + 0.0));
        let claims = sight.refuted.iter().map(|&place| format!("false here: {}", claims[place]));
        text += &section("Counterexample", &points.chain(claims).collect::<Vec<_>>());
    }
    text
}

fn section(title: &str, lines: &[String]) -> String {
    let heading = lines.first().map(|_| format!("  {title}:\n"));
    heading.into_iter().chain(lines.iter().map(|line| format!("    {}\n", printable(line)))).collect()
}
