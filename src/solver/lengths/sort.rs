//! A sort made for the counts of one block of a codec: few symbols, and most counts small.

use super::arguments::Frequency;
use super::word::Word;

/// Each count below this has a bucket to itself.
const BUCKETS: usize = 64;
/// Up to this many keys are sorted by comparing all pairs, which takes vector instructions and no branches.
const FEW: usize = 64;
/// That many comparisons are made at once.
const LANES: usize = 8;

/// A key is a count above the bits of a symbol's distance from the end, so of equals the later is the lighter.
#[derive(Clone, Copy)]
pub(super) struct Packing {
    pub index_bits: u32,
    last: usize,
}

impl Packing {
    #[inline]
    pub fn new(symbols: usize) -> Self {
        Self {
            index_bits: usize::BITS - symbols.saturating_sub(1).leading_zeros(),
            last: symbols.wrapping_sub(1),
        }
    }

    #[inline]
    pub fn count<W: Word>(self, key: W) -> W {
        key >> self.index_bits
    }

    #[inline]
    pub fn symbol<W: Word>(self, key: W) -> usize {
        self.last - (key.low_bits() & ((1 << self.index_bits) - 1))
    }
}

/// The room that [`sort_used`] needs in each of its buffers.
pub(super) fn room(symbols: usize) -> usize {
    symbols + LANES
}

/// Writes the keys of the used symbols to the start of `sorted`, lightest first, and returns their number.
pub(super) fn sort_used<F: Frequency, W: Word>(
    counts: &[F],
    packing: Packing,
    sorted: &mut [W],
    spare: &mut [W],
) -> usize {
    let keys = counts.iter().rev().zip(0..).map(|(count, from_end)| {
        (count.to_u64(), W::new(count.to_u64()) << packing.index_bits | W::new(from_end))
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

    let bucket = |key: W| packing.count(key).min(W::new(BUCKETS as u64 - 1)).low_bits() % BUCKETS;
    let mut starts = [0u32; BUCKETS];
    spare[..used].iter().for_each(|&key| starts[bucket(key)] += 1);
    let mut sum = 0;
    for start in &mut starts {
        (*start, sum) = (sum, sum + *start);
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
fn sort_by_comparing<W: Word>(keys: &[W], len: usize, sorted: &mut [W]) {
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
