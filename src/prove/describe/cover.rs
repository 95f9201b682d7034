//! The cheapest conjunctions that are true in some samples and in none of some others.
//!
//! One conjunction is sought first. Several are found by the greedy rule for weighted set cover (Chvátal 1979).

use rustc_hash::FxHashSet;

use super::cost;
use super::samples::{Candidate, Set};
use crate::sort::Sort;

/// Of one set of samples.
const MOST_CONJUNCTIONS: usize = 3;
const MOST_LITERALS: usize = 4;
const MOST_PARTS: usize = 4;
/// Pairs are formed among this many literals.
const PAIRED: usize = 200;

pub type Conjunction<'a> = Vec<&'a Candidate>;

/// Samples, and ways to tell them from the others, the cheapest first.
pub struct Part<'a> {
    pub members: Set,
    pub conjunctions: Vec<Conjunction<'a>>,
}

pub fn cost_of(conjunction: &[&Candidate]) -> u32 {
    cost::CASE + conjunction.iter().map(|candidate| candidate.cost).sum::<u32>()
}

pub struct Cover<'a> {
    /// The cheapest first.
    pub candidates: &'a [Candidate],
    pub typical: Set,
    /// The samples in which no conjunction may be true.
    pub against: Set,
}

impl<'a> Cover<'a> {
    /// Parts that make up the target, or as much of it as has short words.
    pub fn parts(&self, target: Set) -> Vec<Part<'a>> {
        let whole = Part { members: target, conjunctions: self.conjunctions(target) };
        let to_beat = whole.conjunctions.first().map_or(cost::MOST, |best| cost_of(best));
        let (mut parts, mut left, mut total) = (Vec::new(), target, 0);
        // Two parts cost at least this.
        let least = self.candidates.first().map_or(u32::MAX, |first| 2 * cost_of(&[first]));
        while to_beat > least && left & self.typical != 0 && parts.len() < MOST_PARTS {
            let Some(members) = self.best_part(left) else { break };
            let conjunctions = self.conjunctions(members);
            total += conjunctions.first().map_or(cost::MOST, |best| cost_of(best));
            if total >= to_beat {
                break;
            }
            parts.push(Part { members, conjunctions });
            left &= !members;
        }
        if left & self.typical == 0 || whole.conjunctions.is_empty() { parts } else { vec![whole] }
    }

    /// The first candidates that differ in the samples of interest.
    fn unlike(&self, candidates: impl Iterator<Item = &'a Candidate>, target: Set) -> Vec<&'a Candidate> {
        let mut seen = FxHashSet::default();
        candidates.filter(|own| seen.insert((own.covers & target, own.admits & self.against))).collect()
    }

    fn conjunctions(&self, target: Set) -> Vec<Conjunction<'a>> {
        let against = self.against;
        let needed =
            self.candidates.iter().filter(|own| target & !own.covers == 0 && against & !own.admits != 0);
        let (alone, helpful): (Vec<_>, Vec<_>) = needed.partition(|own| own.admits & against == 0);
        let mut found: Vec<Conjunction> =
            alone.into_iter().take(MOST_CONJUNCTIONS).map(|own| vec![own]).collect();
        let helpful = self.unlike(helpful.into_iter(), target);
        for (place, &second) in helpful.iter().enumerate().take(PAIRED) {
            let first = helpful[..place].iter().find(|first| first.admits & second.admits & against == 0);
            found.extend(first.map(|&first| vec![first, second]));
        }
        found.extend(
            self.greedy_conjunction(&helpful).filter(|long| !found.iter().any(|own| is_same(own, long))),
        );
        found.retain(|conjunction| cost_of(conjunction) < cost::MOST);
        found.order_by_key(|conjunction| cost_of(conjunction));
        found.truncate(MOST_CONJUNCTIONS);
        found
    }

    fn greedy_conjunction(&self, helpful: &[&'a Candidate]) -> Option<Conjunction<'a>> {
        let (mut chosen, mut left) = (Conjunction::new(), self.against);
        while left != 0 && chosen.len() < MOST_LITERALS {
            let worth = |own: &Candidate| (left & !own.admits).count_ones() * 1000 / (own.cost + cost::CASE);
            let best = helpful.iter().copied().rev().max_by_key(|own| worth(own))?;
            left &= best.admits;
            chosen.push(best);
        }
        // A later literal may have made an earlier one needless.
        for place in (0..chosen.len()).rev() {
            let others = chosen.iter().enumerate().filter(|&(other, _)| other != place);
            if others.fold(self.against, |left, (_, own)| left & own.admits) == 0 {
                chosen.remove(place);
            }
        }
        (left == 0 && !chosen.is_empty()).then_some(chosen)
    }

    /// The members of the literal, or pair of them, that covers most for its cost.
    fn best_part(&self, left: Set) -> Option<Set> {
        let count = |set: Set| (set & left & self.typical).count_ones();
        let useful = self.unlike(self.candidates.iter().filter(|own| count(own.covers) > 0), left);
        let (alone, helpful): (Vec<_>, Vec<_>) =
            useful.into_iter().partition(|own| own.admits & self.against == 0);
        let wide = helpful.into_iter().filter(|own| 4 * count(own.covers) >= count(left));
        let wide: Vec<&Candidate> = wide.take(PAIRED).collect();
        let pairs = (0..wide.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        let pairs = pairs.map(|pair| pair.map(|place| wide[place]));
        let pairs = pairs.filter(|[first, second]| first.admits & second.admits & self.against == 0);
        let options = (alone.iter().map(|&own| (own.covers, cost_of(&[own]))))
            .chain(pairs.map(|pair| (pair[0].covers & pair[1].covers, cost_of(&pair))));
        // Squaring the count favours few wide parts, which are less likely to fit the samples by chance.
        let best =
            options.min_by_key(|&(covers, cost)| std::cmp::Reverse(count(covers).pow(2) * 1000 / cost));
        best.map(|(covers, _)| covers & left).filter(|&members| count(members) > 0)
    }
}

fn is_same(first: &[&Candidate], second: &[&Candidate]) -> bool {
    first.len() == second.len()
        && first.iter().all(|own| second.iter().any(|other| std::ptr::eq(*own, *other)))
}
