//! A binary code with the linear penalty, from counts to lengths: Huffman's code, or if that is too deep, the
//! tuned Package-Merge.

use std::hint::select_unpredictable;

use super::Frequency;
use super::keys::{KeyLayout, Unsigned, buffer_len, sort_used};
use crate::solver::error::Error;
use crate::solver::plain::Grid;
use crate::solver::problem::{Settings, needed_length_for};
use crate::solver::tuned::{Workspace, level_counts};

/// No Huffman code of 64-bit counts is deeper. Its weights would have to grow like the Fibonacci numbers.
const DEEPEST: usize = 128;
/// Each list ends in this many items that are too heavy to be taken.
const SENTINELS: usize = 2;

/// The width of an integer that holds every sort key, and every sum that either algorithm makes.
pub(super) fn bits_needed<F: Frequency>(counts: &[F], max_length: u32) -> u32 {
    let bits = |number: u64| u64::BITS - number.leading_zeros();
    let largest = counts.iter().fold(F::default(), |bits, &count| bits | count);
    // A package holds at most one node of each symbol on each level. One more bit lifts the sentinels above that.
    let levels = u64::from(max_length).min(DEEPEST as u64);
    bits(largest.to_u64()) + KeyLayout::new(counts.len()).index_bits + bits(levels) + 1
}

/// The working memory for one type of integer.
#[derive(Default)]
pub(super) struct Buffers<U> {
    /// The keys, the weights and the packages, in one allocation.
    integers: Vec<U>,
    /// For each number of Huffman's packages, the symbols that those first packages hold directly.
    leaves: Vec<u32>,
    workspace: Workspace<U>,
}

impl<U: Unsigned> Buffers<U> {
    /// Makes room for Package-Merge too, so that a limit which binds only later allocates nothing then.
    #[inline]
    pub fn reserve(&mut self, symbols: usize) {
        if self.leaves.len() < buffer_len(symbols) {
            self.grow(buffer_len(symbols));
            self.workspace = Workspace::for_binary_grid(symbols, DEEPEST);
        }
    }

    fn grow(&mut self, len: usize) {
        self.integers.resize(3 * len, U::ZERO);
        self.leaves.resize(len, 0);
    }

    /// Writes the length of each count. The type must have the [`bits_needed`].
    pub fn solve<F: Frequency>(
        &mut self,
        counts: &[F],
        max_length: u32,
        lengths: &mut [u8],
    ) -> Result<(), Error> {
        let layout = KeyLayout::new(counts.len());
        let len = buffer_len(counts.len());
        if self.leaves.len() < len {
            self.grow(len);
        }
        let (keys, rest) = self.integers.split_at_mut(len);
        let (weights, packages) = rest.split_at_mut(len);
        let used = sort_used(counts, layout, keys, weights);
        let keys = &keys[..used];
        if used > 0 && max_length < needed_length_for(2, used).max(1) {
            return Settings { max_length: Some(max_length), ..Settings::default() }.check(used).map(drop);
        }
        weights.iter_mut().zip(keys).for_each(|(weight, &key)| *weight = layout.count(key));

        // Package-Merge is right whether or not the limit binds, so this guess only saves time: the limit
        // nearly always binds if the lightest symbol's ideal length is a whole bit past it.
        let total = weights[..used].iter().fold(U::ZERO, |sum, &weight| sum.plus(weight));
        let is_tight = used > 0 && max_length < u32::BITS - 1 && total >> (max_length + 1) >= weights[0];
        let mut levels = [0; DEEPEST];
        let huffman =
            (!is_tight).then(|| binary_huffman(weights, used, packages, &mut self.leaves, &mut levels));
        let deeper = match huffman.filter(|deeper| deeper.len() < max_length.max(1) as usize) {
            Some(deeper) => deeper,
            None => {
                let rises = &[U::ONE; DEEPEST][1..max_length as usize];
                level_counts(
                    &Grid { radix: 2, weights: &weights[..used], top: 1, rises },
                    &mut self.workspace,
                )
            }
        };

        lengths.fill(0);
        let mut start = 0;
        for (&end, length) in deeper.iter().rev().chain([&used]).zip((1..=deeper.len() as u8 + 1).rev()) {
            keys[start..end].iter().for_each(|&key| lengths[layout.symbol(key)] = length);
            start = end;
        }
        Ok(())
    }
}

/// For each level from 2 down, how many of the lightest symbols reach it in the bottom-merge Huffman code.
/// `weights` and `packages` have room for sentinels after `symbols` items.
fn binary_huffman<'a, U: Unsigned>(
    weights: &mut [U],
    symbols: usize,
    packages: &mut [U],
    leaves: &mut [u32],
    deeper: &'a mut [usize; DEEPEST],
) -> &'a [usize] {
    let weights = &mut weights[..symbols + SENTINELS];
    let packages = &mut packages[..symbols + SENTINELS];
    weights[symbols..].fill(U::MAX);
    packages.fill(U::MAX);
    // The root is not made, since every symbol has a first bit.
    let due = symbols.saturating_sub(2);
    let mut leaf = 0;
    let mut package = 0;
    for (made, leaves) in leaves[1..=due].iter_mut().enumerate() {
        let &[l1, l2] = pair_at(weights, leaf);
        let &[p1, p2] = pair_at(packages, package);
        // The lighter two of two sorted pairs are the losers of the crosswise comparisons. A leaf wins a tie.
        let taken = usize::from(p1 < l2) + usize::from(p2 < l1);
        packages[made] = select_unpredictable(p1 < l2, p1, l2).plus(select_unpredictable(p2 < l1, p2, l1));
        leaf = leaf + 2 - taken;
        package += taken;
        *leaves = leaf as u32;
    }
    let mut levels = 0;
    let mut chosen = due;
    while chosen > 0 {
        deeper[levels] = leaves[chosen] as usize;
        chosen = 2 * chosen - deeper[levels];
        levels += 1;
    }
    &deeper[..levels]
}

#[inline(always)]
fn pair_at<U>(items: &[U], index: usize) -> &[U; 2] {
    items[index..].first_chunk().expect("the sentinels are never taken")
}
