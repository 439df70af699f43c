//! One level's list, which is never stored: a stretch of it is merged and packaged in one go.

use std::hint::select_unpredictable;

use crate::solver::mass::Mass;

/// Items to a word of marks. Word w has bit b set if item 32w + b is a package.
pub(super) const WORD: usize = u32::BITS as usize;

/// A place in a list, told by what comes before it.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub coins: usize,
    pub packages: usize,
}

/// The coins of a level, merged with packages. On a tie the coin goes first.
pub(super) struct List<'a, M> {
    radix: usize,
    weights: &'a [M],
    pub rise: M,
    /// Lightest first. The owner knows how many of them belong to the list.
    packages: Vec<M>,
    /// Merged items on their way into packages.
    batch: Vec<M>,
}

impl<'a, M: Mass> List<'a, M> {
    pub fn new(radix: usize, weights: &'a [M], rise: M) -> Self {
        let packages = vec![M::ZERO; weights.len() / (radix - 1)];
        let batch = vec![M::ZERO; (4 * WORD * radix).min(weights.len() + packages.len())];
        Self { radix, weights, rise, packages, batch }
    }

    /// How many items come before a package.
    pub fn position_of(&self, package: usize) -> usize {
        let limit = self.packages[package];
        package + self.weights.partition_point(|weight| weight.times(self.rise) <= limit)
    }

    /// The place after `items` items, in the list with this many packages.
    pub fn place_after(&self, items: usize, packages: usize) -> Place {
        let (mut low, mut high) = (items.saturating_sub(self.weights.len()), packages.min(items));
        while low < high {
            let middle = (low + high) / 2;
            let is_before = self.packages[middle] < self.weights[items - middle - 1].times(self.rise);
            (low, high) = select_unpredictable(is_before, (middle + 1, high), (low, middle));
        }
        Place { coins: items - low, packages: low }
    }

    /// Packages the items from `start`, a multiple of D, up to `end`, and pushes their marks, last word first.
    ///
    /// The new packages overwrite the old. That is safe from the heavy end: before any place there
    /// are at least D − 1 coins for each package, so package k stands at position kD or later.
    pub fn package(&mut self, start: usize, mut end: Place, mut marks: Option<&mut Vec<u32>>) {
        let batch_len = 4 * WORD * self.radix;
        let mut high = end.coins + end.packages;
        while high > start {
            let low = ((high - 1) / batch_len * batch_len).max(start);
            let batch = &mut self.batch[..high - low];
            while high > low {
                let first = ((high - 1) / WORD * WORD).max(low);
                let items = &mut batch[first - low..high - low];
                let word = merge(self.weights, self.rise, &self.packages, &mut end, items);
                if let Some(marks) = &mut marks {
                    marks.push(word << (first % WORD));
                }
                high = first;
            }
            sum_groups(batch, self.radix, &mut self.packages[low / self.radix..]);
        }
    }
}

/// Fills `items` with those just before `end`, moves `end` back over them, and returns their marks.
fn merge<M: Mass>(weights: &[M], rise: M, packages: &[M], end: &mut Place, items: &mut [M]) -> u32 {
    let (mut weights, mut packages) = (&weights[..end.coins], &packages[..end.packages]);
    let (mut marks, mut left) = (0, items.len());
    let from_end = |items: &[M], back: usize| items.get(items.len().wrapping_sub(back)).copied();
    let mut coin = from_end(weights, 1).unwrap_or(M::ZERO).times(rise);
    let mut package = from_end(packages, 1).unwrap_or(M::ZERO);

    // Equal weights make long runs of one kind, which need no comparing.
    if from_end(packages, left).is_some_and(|lightest| lightest >= coin) {
        end.packages -= left;
        items.copy_from_slice(&packages[end.packages..]);
        return u32::MAX >> (WORD - left);
    }
    if !from_end(weights, left).is_some_and(|lightest| lightest.times(rise) > package) {
        while left > 0 && !packages.is_empty() {
            // Both successors are fetched before the comparison, so that it never waits for memory.
            let next_coin = from_end(weights, 2).unwrap_or(M::ZERO).times(rise);
            let next_package = from_end(packages, 2).unwrap_or(M::ZERO);
            let is_package = package >= coin;
            left -= 1;
            items[left] = select_unpredictable(is_package, package, coin);
            marks = 2 * marks + u32::from(is_package);
            coin = select_unpredictable(is_package, coin, next_coin);
            package = select_unpredictable(is_package, next_package, package);
            weights = &weights[..weights.len() - usize::from(!is_package)];
            packages = &packages[..packages.len() - usize::from(is_package)];
        }
    }
    *end = Place { coins: weights.len() - left, packages: packages.len() };
    for (item, weight) in items.iter_mut().zip(&weights[end.coins..]) {
        *item = weight.times(rise);
    }
    marks.unbounded_shl(left as u32)
}

/// Sums each full group lightest first, as the plain algorithm does.
fn sum_groups<M: Mass>(items: &[M], radix: usize, sums: &mut [M]) {
    if radix == 2 {
        for (sum, pair) in sums.iter_mut().zip(items.chunks_exact(2)) {
            *sum = pair[0].plus(pair[1]);
        }
    } else {
        for (sum, group) in sums.iter_mut().zip(items.chunks_exact(radix)) {
            *sum = group.iter().fold(M::ZERO, |sum, &item| sum.plus(item));
        }
    }
}
