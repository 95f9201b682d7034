//! Stable sorting that is quick to compile.
//!
//! The standard library compiles its whole algorithm anew for each comparison: about 8 kB of code a call. Here
//! all calls share one copy. The standard `sort` methods remain for long lists in inner loops, such as terms.

use std::cmp::Ordering;

/// Up to this length, insertion is faster than any other way.
const SHORT: usize = 12;

pub trait Sort<T> {
    /// As `sort_by`.
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);
    /// As `sort_by_key`.
    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
    /// As `sort_by_cached_key`.
    fn order_by_cached_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> Sort<T> for [T] {
    fn order_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        if self.len() > SHORT {
            let swaps = swaps(self.len(), &mut |a, b| compare(&self[a], &self[b]));
            return apply(&swaps, self);
        }
        for mut place in 1..self.len() {
            while place > 0 && compare(&self[place], &self[place - 1]).is_lt() {
                self.swap(place - 1, place);
                place -= 1;
            }
        }
    }

    fn order_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order_by_cached_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        if self.len() < 2 {
            return;
        }
        let mut keys: Vec<K> = self.iter().map(key).collect();
        if self.len() > SHORT {
            return apply(&swaps(keys.len(), &mut |a, b| keys[a].cmp(&keys[b])), self);
        }
        for mut place in 1..self.len() {
            while place > 0 && keys[place] < keys[place - 1] {
                keys.swap(place - 1, place);
                self.swap(place - 1, place);
                place -= 1;
            }
        }
    }
}

/// For each place in turn, the place to swap it with so that the items end in order.
#[inline(never)]
fn swaps(length: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources: Vec<usize> = (0..length).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    for place in 0..length {
        // An item whose place is already filled went where that swap sent it.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

fn apply<T>(swaps: &[usize], items: &mut [T]) {
    for (place, &source) in swaps.iter().enumerate() {
        items.swap(place, source);
    }
}

#[cfg(test)]
mod tests {
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest::proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn the_order_is_that_of_the_standard_stable_sort(keys in proptest::collection::vec(0..9u8, 0..50)) {
            let mut expected: Vec<(usize, u8)> = keys.into_iter().enumerate().collect();
            let (mut plain, mut cached) = (expected.clone(), expected.clone());
            expected.sort_by_key(|item| item.1);
            plain.order_by_key(|item| item.1);
            cached.order_by_cached_key(|item| item.1);
            assert_eq!([&plain, &cached], [&expected; 2]);
        }
    }
}
