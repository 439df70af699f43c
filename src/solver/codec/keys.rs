//! The sort for the counts of one block of a codec: few symbols, and most counts small.
//!
//! A count and its symbol are packed into one integer, its key, so that only one array has to be moved.

use std::ops::{BitOr, Shl, Shr};

use super::Frequency;
use crate::solver::arithmetic::Mass;

/// Each count below this has a bucket to itself.
const BUCKETS: usize = 64;
/// Up to this many keys are sorted by comparing all pairs, which takes vector instructions and no branches.
const FEW: usize = 64;
/// The sort that compares all pairs makes this many comparisons at once.
const LANES: usize = 8;

/// An integer type that holds both a sort key and a sum of counts.
pub(super) trait Unsigned:
    Mass + Ord + Default + BitOr<Output = Self> + Shl<u32, Output = Self> + Shr<u32, Output = Self>
{
    const MAX: Self;

    /// Converts a value that is known to fit.
    fn new(value: u64) -> Self;
    fn low_bits(self) -> usize;
}

macro_rules! impl_unsigned {
    ($($integer:ty),*) => {$(
        impl Unsigned for $integer {
            const MAX: Self = <$integer>::MAX;

            #[inline]
            fn new(value: u64) -> Self {
                value as Self
            }

            #[inline]
            fn low_bits(self) -> usize {
                self as usize
            }
        }
    )*};
}
impl_unsigned!(u32, u64, u128);

/// A key is a count above the bits of a symbol's distance from the end, so of equals the later is the lighter.
#[derive(Clone, Copy)]
pub(super) struct KeyLayout {
    pub index_bits: u32,
    last: usize,
}

impl KeyLayout {
    #[inline]
    pub fn new(symbols: usize) -> Self {
        Self {
            index_bits: usize::BITS - symbols.saturating_sub(1).leading_zeros(),
            last: symbols.wrapping_sub(1),
        }
    }

    #[inline]
    pub fn count<U: Unsigned>(self, key: U) -> U {
        key >> self.index_bits
    }

    #[inline]
    pub fn symbol<U: Unsigned>(self, key: U) -> usize {
        self.last - (key.low_bits() & ((1 << self.index_bits) - 1))
    }
}

/// How long each buffer of [`sort_used`] has to be.
pub(super) fn buffer_len(symbols: usize) -> usize {
    symbols + LANES
}

/// Writes the keys of the used symbols to the start of `sorted`, lightest first, and returns their number.
pub(super) fn sort_used<F: Frequency, U: Unsigned>(
    counts: &[F],
    layout: KeyLayout,
    sorted: &mut [U],
    spare: &mut [U],
) -> usize {
    let keys = counts.iter().rev().zip(0..).map(|(count, from_end)| {
        (count.to_u64(), U::new(count.to_u64()) << layout.index_bits | U::new(from_end))
    });
    // Every key is written and only some are kept, because a branch on a count would be mispredicted.
    let mut used = 0;
    for (count, key) in keys {
        spare[used] = key;
        used += usize::from(count > 0);
    }
    if used <= FEW / 2 {
        sort_by_comparing(spare, used, sorted);
        return used;
    }

    let bucket = |key: U| layout.count(key).min(U::new(BUCKETS as u64 - 1)).low_bits() % BUCKETS;
    let mut starts = [0u32; BUCKETS];
    spare[..used].iter().for_each(|&key| starts[bucket(key)] += 1);
    let mut sum = 0;
    for start in &mut starts {
        let size = *start;
        *start = sum;
        sum += size;
    }
    let small = starts[BUCKETS - 1] as usize;
    for &key in &spare[..used] {
        let start = &mut starts[bucket(key)];
        sorted[*start as usize] = key;
        *start += 1;
    }
    // The last bucket has all the large counts.
    if used - small <= FEW {
        spare[..used - small].copy_from_slice(&sorted[small..used]);
        sort_by_comparing(spare, used - small, &mut sorted[small..]);
    } else {
        sorted[small..used].sort_unstable();
    }
    used
}

/// Puts each of the first `len` keys at the place that the number of smaller keys gives. The keys all differ.
#[inline]
fn sort_by_comparing<U: Unsigned>(keys: &[U], len: usize, sorted: &mut [U]) {
    for (start, lanes) in (0..len).step_by(LANES).zip(keys.as_chunks::<LANES>().0) {
        let mut places = [0u32; LANES];
        for key in &keys[..len] {
            for (place, own) in places.iter_mut().zip(lanes) {
                *place += u32::from(key < own);
            }
        }
        for (place, own) in places.into_iter().zip(lanes).take(len - start) {
            sorted[place as usize] = *own;
        }
    }
}
