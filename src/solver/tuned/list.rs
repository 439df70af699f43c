//! One level's list, which is never stored: a stretch of it is merged and packaged in one go.

use std::hint::select_unpredictable;

use super::merge::{Cut, WORD, merge_backwards, pair_up};
use crate::solver::arithmetic::Mass;

/// A batch is small enough that the items stay in the fastest cache on their way into packages.
const GROUPS_PER_BATCH: usize = 2 * WORD;

/// The coins of a level, merged with packages. On a tie the coin goes first.
pub(super) struct List<'a, M> {
    radix: usize,
    weights: &'a [M],
    pub rise: M,
    /// The packages, lightest first. The owner knows how many of them belong to the list.
    packages: &'a mut [M],
    /// Merged items on their way into packages. Pairs need none.
    batch: &'a mut [M],
}

impl<'a, M: Mass> List<'a, M> {
    /// `memory` grows to hold the packages. What it holds already does not matter.
    pub fn new(radix: usize, weights: &'a [M], rise: M, memory: &'a mut Vec<M>) -> Self {
        let packages = weights.len() / (radix - 1);
        let batch = if radix == 2 { 0 } else { (GROUPS_PER_BATCH * radix).min(weights.len() + packages) };
        if memory.len() < packages + batch {
            *memory = vec![M::ZERO; packages + batch];
        }
        let (packages, batch) = memory[..packages + batch].split_at_mut(packages);
        Self { radix, weights, rise, packages, batch }
    }

    /// How many items come before a package.
    pub fn position_of(&self, package: usize) -> usize {
        let limit = self.packages[package];
        package + self.weights.partition_point(|weight| weight.times(self.rise) <= limit)
    }

    /// The cut after `items` items, in the list with this many packages.
    pub fn cut_after(&self, items: usize, packages: usize) -> Cut {
        let mut low = items.saturating_sub(self.weights.len());
        let mut high = packages.min(items);
        while low < high {
            let middle = (low + high) / 2;
            let is_before = self.packages[middle] < self.weights[items - middle - 1].times(self.rise);
            (low, high) = select_unpredictable(is_before, (middle + 1, high), (low, middle));
        }
        Cut { coins: items - low, packages: low }
    }

    /// Packages the items from `start`, a multiple of D, up to `end`, and pushes their marks, last word first.
    ///
    /// The new packages overwrite the old. That is safe from the heavy end: before any cut there
    /// are at least D − 1 coins for each package, so package k stands at position kD or later.
    pub fn package(&mut self, start: usize, mut end: Cut, mut marks: Option<&mut Vec<u64>>) {
        let batch_len = GROUPS_PER_BATCH * self.radix;
        let mut high = end.len();
        while high > start {
            let low = ((high - 1) / batch_len * batch_len).max(start);
            let equals = (high - low == batch_len).then(|| self.take_equals(&mut end, batch_len)).flatten();
            if let Some((item, word)) = equals {
                let sum = (0..self.radix).fold(M::ZERO, |sum, _| sum.plus(item));
                self.packages[low / self.radix..][..GROUPS_PER_BATCH].fill(sum);
                if let Some(marks) = &mut marks {
                    marks.resize(marks.len() + batch_len / WORD, word);
                }
            } else {
                self.package_batch(low, &mut end, marks.as_deref_mut());
            }
            high = low;
        }
    }

    /// Packages the items from `low` up to `end`, and moves `end` back to `low`.
    fn package_batch(&mut self, low: usize, end: &mut Cut, mut marks: Option<&mut Vec<u64>>) {
        let weights = self.weights;
        let rise = self.rise;
        let len = end.len() - low;
        while end.len() > low {
            let first = ((end.len() - 1) / WORD * WORD).max(low);
            let packages = &mut self.packages[..];
            let word = match self.radix {
                // The product would lengthen the chain from one pair to the next by half.
                2 if rise == M::ONE => pair_up(weights, |weight| weight, packages, first, end),
                2 => pair_up(weights, |weight| weight.times(rise), packages, first, end),
                _ => {
                    let items = &mut self.batch[first - low..end.len() - low];
                    merge_backwards(weights, rise, packages, end, items)
                }
            };
            if let Some(marks) = &mut marks {
                marks.push(word << (first % WORD));
            }
        }
        if self.radix > 2 {
            let groups = self.batch[..len].chunks_exact(self.radix);
            for (sum, group) in self.packages[low / self.radix..].iter_mut().zip(groups) {
                // Lightest first, as the plain algorithm sums.
                *sum = group.iter().fold(M::ZERO, |sum, &item| sum.plus(item));
            }
        }
    }

    /// If the `len` items before `end` are equal and of one kind, as most are in a word list, moves
    /// `end` back over them and returns their weight and a word of their marks.
    fn take_equals(&self, end: &mut Cut, len: usize) -> Option<(M, u64)> {
        let coin = |back: usize| Some(self.weights[end.coins.checked_sub(back)?].times(self.rise));
        let package = |back: usize| Some(self.packages[end.packages.checked_sub(back)?]);
        let last_coin = coin(1);
        let last_package = package(1);
        let (item, first, count, word) = if last_package >= last_coin {
            (last_package?, package(len)?, &mut end.packages, u64::MAX)
        } else {
            (last_coin?, coin(len)?, &mut end.coins, 0)
        };
        (first == item).then(|| {
            *count -= len;
            (item, word)
        })
    }
}
