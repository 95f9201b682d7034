//! Sorts the samples into the cases that are shown, and finds the conjunctions that may tell each.

use rustc_hash::FxHashMap;

use super::cover::{Conjunction, Cover, Part};
use super::orders::{Orders, alike_pairs};
use super::property::{Literal, Property};
use super::samples::{Candidate, Samples, Set};
use super::subjects::Subjects;
use super::{Finding, cost, equations};
use crate::algebra::cases::Reducer;
use crate::geometry::{ObjectId, Theorem};
use crate::prove::Status;
use crate::prove::analysis::Analysis;
use crate::sort::Sort;
use crate::translate::{Predicate, Translation};

/// Of the properties that agree in every sample, so many are kept.
const ALIKE: usize = 3;
/// The samples of each status in which equations are sought, if the hypotheses have components.
const SCREENS: usize = 6;
/// The claims that one case may repeat.
const MOST_RESTATED: usize = 8;

pub struct Group {
    /// The place of a claim that is false throughout, unless all claims hold.
    pub false_claim: Option<usize>,
    /// The best first; the last has no words but the claims' own.
    pub conjunctions: Vec<Vec<Literal>>,
    /// The samples that meet them all.
    pub examples: Set,
    /// Whether it stands for all that the groups before it leave, of which its conjunctions tell only a part.
    pub is_rest: bool,
}

impl Group {
    pub fn status(&self) -> Status {
        if self.false_claim.is_some() { Status::Fails } else { Status::Holds }
    }

    fn is_component(&self) -> bool {
        self.conjunctions[0].iter().any(|literal| literal.holds && literal.property.is_equation())
    }
}

/// Those that hold come first.
pub fn groups<R: Reducer>(
    analysis: &Analysis<R>,
    samples: &Samples,
    theorem: &Theorem,
    translation: &Translation,
) -> Vec<Group> {
    if samples.failing == 0 {
        let all =
            Group { false_claim: None, conjunctions: Vec::new(), examples: samples.holding, is_rest: false };
        return Vec::from_iter(Some(all).filter(|_| samples.holding != 0));
    }
    let false_in =
        |claim: usize| samples.those(|own| analysis.claims(own.place).is_some_and(|claims| !claims[claim]));
    let claims =
        theorem.claims().enumerate().map(|(place, (_, id))| Claim { place, id, false_in: false_in(place) });
    let claims = claims.filter(|claim| claim.false_in != 0).collect();
    let (subjects, is_constrained) = (Subjects::of(theorem), analysis.exploration.is_constrained);
    let mut sorter = Sorter { samples, subjects: &subjects, claims, candidates: Vec::new() };
    let mut findings = Orders::find(samples, &subjects, translation.invariance.mirror);
    let tells_all = |own: &Finding| {
        let (holding, failing) = (samples.holding, samples.failing);
        [own.truths, own.truths.negated()].iter().any(|truths| {
            holding & samples.typical & !truths.yes == 0 && failing & samples.typical & !truths.no == 0
        })
    };
    if !is_constrained && findings.iter().any(|own| own.cost <= cost::GOOD_ENOUGH && tells_all(own)) {
        findings.retain(tells_all);
    } else {
        findings.extend(alike_pairs(&findings, samples));
        let screens = if is_constrained { SCREENS } else { 1 };
        findings.extend(equations::find(samples, &subjects, screens, !translation.invariance.scale));
    }
    sorter.take(findings, is_constrained);
    let mut groups = sorter.holding();
    sorter.favour_opposites(&groups);
    groups.extend(sorter.failing());
    groups
}

/// One that is false in some samples.
struct Claim {
    place: usize,
    id: ObjectId,
    false_in: Set,
}

impl Claim {
    fn literal(&self, holds: bool) -> Literal {
        Literal { property: Property::Claim(self.id), holds }
    }
}

struct Sorter<'a> {
    samples: &'a Samples<'a>,
    subjects: &'a Subjects<'a>,
    claims: Vec<Claim>,
    /// The cheapest first.
    candidates: Vec<Candidate>,
}

impl Sorter<'_> {
    fn take(&mut self, mut findings: Vec<Finding>, is_constrained: bool) {
        for Finding { property, cost, .. } in &mut findings {
            // Components are told by equations, unless the arrangement of the free points does it.
            let is_arrangement = || {
                matches!(
                    property,
                    Property::Points(Predicate::Between(_) | Predicate::SameSide(_)) | Property::Convex(_)
                ) && self.subjects.cost(&property.objects()) == 0
            };
            let is_out_of_place = if property.is_equation() {
                !is_constrained
            } else {
                self.samples.differ_by_component && !is_arrangement()
            };
            *cost += if is_out_of_place { cost::OUT_OF_PLACE } else { 0 };
        }
        findings.order_by_key(|finding| finding.cost);
        let mut counts: FxHashMap<_, usize> = FxHashMap::default();
        for Finding { property, truths, cost } in findings {
            let count = counts.entry((truths, property.is_equation())).or_default();
            *count += 1;
            // Equalities that say the same are all kept, to be chained.
            if *count > ALIKE && property.equated().is_none() {
                continue;
            }
            let opposite_cost = cost + if property.parts().is_empty() { 0 } else { cost::NOT_A_SHAPE };
            self.candidates.push(self.samples.candidate(property.clone(), true, truths, cost));
            self.candidates.push(self.samples.candidate(property, false, truths, opposite_cost));
        }
        self.candidates.order_by_key(|candidate| candidate.cost);
    }

    fn parts(&self, target: Set, against: Set) -> Vec<Part<'_>> {
        Cover { candidates: &self.candidates, typical: self.samples.typical, against }.parts(target)
    }

    fn holding(&self) -> Vec<Group> {
        let Samples { holding, failing, typical, .. } = *self.samples;
        if holding == 0 {
            return Vec::new();
        }
        let mut parts = self.parts(holding, failing);
        if parts.iter().fold(holding & typical, |left, part| left & !part.members) != 0 {
            parts = vec![Part { members: holding, conjunctions: Vec::new() }];
        }
        parts.iter().map(|part| self.group(part, None)).collect()
    }

    fn favour_opposites(&mut self, groups: &[Group]) {
        let told: Vec<&Literal> = groups.iter().flat_map(|group| &group.conjunctions[0]).collect();
        for Candidate { literal, cost, .. } in &mut self.candidates {
            if told.iter().any(|own| own.property == literal.property && own.holds != literal.holds) {
                *cost = cost.saturating_sub(cost::OPPOSITE).max(1);
            }
        }
        self.candidates.order_by_key(|candidate| candidate.cost);
    }

    /// A theorem is refuted only if one claim is, so each group has a claim that is false in all of it.
    fn failing(&self) -> Vec<Group> {
        let (samples, mut groups) = (self.samples, Vec::new());
        let mut claims: Vec<&Claim> = self.claims.iter().collect();
        claims.order_by_key(|claim| std::cmp::Reverse(claim.false_in.count_ones()));
        let mut left = samples.failing;
        for claim in claims {
            if claim.false_in & left & samples.typical != 0 {
                let mut parts = self.parts(claim.false_in & left, samples.all() & !claim.false_in);
                let untold = parts.iter().fold(claim.false_in & left, |untold, part| untold & !part.members);
                if untold & samples.typical != 0 {
                    parts.push(Part { members: untold, conjunctions: Vec::new() });
                }
                groups.extend(parts.iter().map(|part| self.group(part, Some(claim))));
                left &= !claim.false_in;
            }
        }
        if samples.holding == 0 {
            return groups;
        }
        // Components are each worth telling. The ways to miss an order are not.
        let (mut components, mut others): (Vec<Group>, Vec<Group>) =
            groups.into_iter().partition(Group::is_component);
        if let [first, _, ..] = &mut others[..] {
            first.is_rest = true;
        }
        components.extend(others.into_iter().next());
        components
    }

    fn group(&self, part: &Part, false_claim: Option<&Claim>) -> Group {
        let mut told: Vec<Conjunction> =
            part.conjunctions.iter().map(|own| self.chained(own, part.members)).collect();
        let is_component =
            false_claim.is_some() && told.first().is_some_and(|first| first.iter().any(is_equation));
        if is_component {
            told[0] = self.completed(&told[0], part.members);
        }
        let examples = told.iter().flatten().fold(part.members, |examples, own| examples & own.true_in);
        let literals =
            |conjunction: &Conjunction| conjunction.iter().map(|own| own.literal.clone()).collect();
        let mut conjunctions: Vec<Vec<Literal>> = told.iter().map(literals).collect();
        let restated = match false_claim {
            Some(claim) => vec![claim.literal(false)],
            None => self.claims.iter().take(MOST_RESTATED).map(|claim| claim.literal(true)).collect(),
        };
        // An equation may also have special figures in which the claim holds.
        if is_component {
            conjunctions.insert(1, [conjunctions[0].clone(), restated.clone()].concat());
        }
        conjunctions.push(restated);
        Group { false_claim: false_claim.map(|claim| claim.place), conjunctions, examples, is_rest: false }
    }

    /// A component that is smaller than those that hold needs a further equation for each dimension that it lacks.
    fn completed<'c>(&'c self, conjunction: &Conjunction<'c>, members: Set) -> Conjunction<'c> {
        let dimension =
            |set: Set| self.samples.members(set).map(|sample| sample.dimension).max().unwrap_or(0);
        let needed = 1 + dimension(self.samples.holding).saturating_sub(dimension(members));
        let mut completed = conjunction.clone();
        for own in self.candidates.iter().filter(|own| is_equation(own) && members & !own.covers == 0) {
            // One that speaks only of objects that are bound already is likely to follow.
            let known: Vec<ObjectId> =
                completed.iter().flat_map(|own| own.literal.property.objects()).collect();
            let is_new = own.literal.property.objects().iter().any(|id| !known.contains(id));
            if is_new
                && own.cost < cost::PLAIN
                && completed.iter().filter(|own| is_equation(own)).count() < needed
            {
                completed.push(own);
            }
        }
        completed
    }

    /// Makes `a = b` into `a = b = c`, if that is as true and as plain.
    fn chained<'c>(&'c self, conjunction: &Conjunction<'c>, members: Set) -> Conjunction<'c> {
        let equated = |own: &Candidate| own.literal.property.equated().filter(|_| own.literal.holds);
        let mut chain = conjunction.clone();
        let &[first] = &conjunction[..] else { return chain };
        let Some(mut measures) = equated(first).map(Vec::from) else { return chain };
        let plainness = |own: &Candidate| self.subjects.cost(&own.literal.property.objects());
        for own in self.candidates.iter().filter(|own| members & !own.covers == 0) {
            if let Some([a, b]) = equated(own)
                && plainness(own) <= plainness(first)
                && measures.contains(&a) != measures.contains(&b)
            {
                measures.push(if measures.contains(&a) { b } else { a });
                chain.push(own);
            }
        }
        chain
    }
}

fn is_equation(candidate: &&Candidate) -> bool {
    candidate.literal.holds && candidate.literal.property.is_equation()
}
