//! Rewrites a script so that no square root is multiplied by itself.
//!
//! A solver uses `r² = x` only late in its search. With each polynomial written as `a + b·r + c·s + d·r·s` over
//! its roots `r`, `s`, an identity between lengths is one whose parts `a`, `b`, … multiply out to zero.

use std::collections::{BTreeMap, BTreeSet};

use num_rational::BigRational;
use num_traits::One;
use rustc_hash::FxHashMap;

use super::script::{Script, Term, TermId};

/// A polynomial with more parts, and any once the script has this size, is left as it is.
const MAX_PARTS: usize = 16;
const MAX_SIZE: usize = 50_000;

/// For each set of roots, what their product is multiplied by.
type Parts = BTreeMap<BTreeSet<TermId>, TermId>;

pub fn without_squared_roots(old: &Script) -> Script {
    let mut rewriter = Rewriter::default();
    for id in old.used_terms() {
        let mut parts = rewriter.parts(old.term(id));
        if let Some(square) = old.square_of(id) {
            let root = rewriter.joined(&parts);
            rewriter.squares.insert(root, rewriter.rewritten[&square].clone());
            parts = [([root].into(), rewriter.one())].into();
        }
        rewriter.rewritten.insert(id, parts);
    }
    old.copy_statements(&rewriter.new, |id| rewriter.whole(id));
    rewriter.new
}

#[derive(Default)]
struct Rewriter {
    new: Script,
    /// By the terms of the old script.
    rewritten: FxHashMap<TermId, Parts>,
    /// By the roots of the new one. A square holds only earlier roots.
    squares: FxHashMap<TermId, Parts>,
}

fn plain(term: TermId) -> Parts {
    [(BTreeSet::new(), term)].into()
}

impl Rewriter {
    fn parts(&self, term: Term) -> Parts {
        let whole = |operands: &[TermId]| operands.iter().map(|&id| self.whole(id)).collect::<Vec<_>>();
        let is_small = self.new.size() <= MAX_SIZE;
        match term {
            Term::Apply("+", operands) if is_small => {
                self.sum(operands.iter().flat_map(|id| self.rewritten[id].clone()))
            }
            Term::Apply("*", operands) if is_small => operands
                .iter()
                .fold(plain(self.one()), |product, id| self.product(&product, &self.rewritten[id])),
            Term::Apply(operator, operands) => plain(self.new.apply(operator, whole(&operands))),
            Term::IsRoot(operands) => plain(self.new.add(Term::IsRoot(operands.map(|id| self.whole(id))))),
            Term::Truth(_) | Term::Numeral(_) | Term::Variable(_) => plain(self.new.add(term)),
        }
    }

    fn whole(&self, old: TermId) -> TermId {
        self.joined(&self.rewritten[&old])
    }

    fn joined(&self, parts: &Parts) -> TermId {
        let summands =
            parts.iter().map(|(roots, &factor)| self.multiplied(roots.iter().copied().chain([factor])));
        self.added(summands.collect())
    }

    fn sum(&self, summands: impl IntoIterator<Item = (BTreeSet<TermId>, TermId)>) -> Parts {
        let mut gathered: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (roots, factor) in summands {
            gathered.entry(roots).or_default().push(factor);
        }
        let parts: Parts =
            gathered.into_iter().map(|(roots, factors)| (roots, self.added(factors))).collect();
        if parts.len() > MAX_PARTS { plain(self.joined(&parts)) } else { parts }
    }

    fn product(&self, left: &Parts, right: &Parts) -> Parts {
        let mut summands = Vec::new();
        for (left_roots, &left_factor) in left {
            for (right_roots, &right_factor) in right {
                if self.new.size() > MAX_SIZE {
                    return plain(self.multiplied([self.joined(left), self.joined(right)]));
                }
                self.new.grow(1 + left_roots.len() + right_roots.len());
                let mut summand =
                    Parts::from([(left_roots ^ right_roots, self.multiplied([left_factor, right_factor]))]);
                for root in left_roots & right_roots {
                    summand = self.product(&summand, &self.squares[&root]);
                }
                summands.extend(summand);
            }
        }
        self.sum(summands)
    }

    fn one(&self) -> TermId {
        self.new.add(Term::Numeral(BigRational::one()))
    }

    fn added(&self, summands: Vec<TermId>) -> TermId {
        if let [only] = summands[..] { only } else { self.new.apply("+", summands) }
    }

    fn multiplied(&self, factors: impl IntoIterator<Item = TermId>) -> TermId {
        let one = self.one();
        match &factors.into_iter().filter(|&factor| factor != one).collect::<Vec<_>>()[..] {
            [] => one,
            [only] => *only,
            factors => self.new.apply("*", factors),
        }
    }
}
