//! Ranks weights by distributing them into buckets, with no comparison sort but a last insertion pass.

use std::ops::{BitOr, Shr, Sub};

/// Buckets up to this size are left to the insertion pass.
const SMALL_BUCKET: usize = 16;
/// More buckets than 2 to this power would be written to all over the cache.
const MOST_BUCKET_BITS: u32 = 12;

/// An unsigned integer.
pub(crate) trait Key:
    Copy + Ord + From<u32> + Sub<Output = Self> + BitOr<Output = Self> + Shr<u32, Output = Self>
{
    fn ilog2(self) -> u32;
    fn low_bits(self) -> usize;
}

macro_rules! impl_key {
    ($($integer:ty),*) => {$(
        impl Key for $integer {
            fn ilog2(self) -> u32 {
                Self::BITS - 1 - self.leading_zeros()
            }

            fn low_bits(self) -> usize {
                self as usize
            }
        }
    )*};
}
impl_key!(u64, u128);

/// The keys in rising order, and the index that each had. Among equals the later comes first.
pub(crate) fn rank<K: Key>(keys: &[K]) -> (Vec<K>, Vec<u32>) {
    if keys.is_sorted_by(|earlier, later| earlier >= later) {
        return (keys.iter().rev().copied().collect(), (0..keys.len() as u32).rev().collect());
    }
    let (mut sorted, mut order) = (vec![K::from(0); keys.len()], vec![0; keys.len()]);
    // Weights tend to spread over orders of magnitude, so the first scale is logarithmic.
    let precision = (keys.len().ilog2() / 2 + 2).min(MOST_BUCKET_BITS);
    let (least, range) = span(keys);
    let bounds =
        distribute(keys, None, Scale { least, range, ignored: 0, precision }, &mut sorted, &mut order);
    refine(&bounds, &mut sorted, &mut order);
    insertion_sort(&mut sorted, &mut order);
    (sorted, order)
}

/// The least key, and how far the greatest is above it.
fn span<K: Key>(keys: &[K]) -> (K, K) {
    let widen = |(least, greatest): (K, K), &key: &K| (least.min(key), greatest.max(key));
    let (least, greatest) = keys.iter().fold((keys[0], keys[0]), widen);
    (least, greatest - least)
}

/// Numbers the buckets like a small float: by the size and the leading bits of a key's offset.
#[derive(Clone, Copy)]
struct Scale<K> {
    least: K,
    range: K,
    /// Low bits that never count.
    ignored: u32,
    /// Leading bits that count.
    precision: u32,
}

impl<K: Key> Scale<K> {
    #[inline(always)]
    fn bucket(self, key: K) -> usize {
        let (offset, fraction_bits) = ((key - self.least) >> self.ignored, self.precision - 1);
        let exponent = (offset | K::from(1 << fraction_bits)).ilog2() - fraction_bits;
        ((exponent as usize) << fraction_bits) + (offset >> exponent).low_bits()
    }

    fn buckets(self) -> usize {
        Self { least: K::from(0), ..self }.bucket(self.range) + 1
    }
}

/// Moves keys and their indexes into buckets, each in reverse order, and returns where the buckets start.
fn distribute<K: Key>(
    keys: &[K],
    indexes: Option<&[u32]>,
    scale: Scale<K>,
    sorted: &mut [K],
    order: &mut [u32],
) -> Vec<u32> {
    let mut bounds = vec![0u32; scale.buckets() + 1];
    for &key in keys {
        bounds[scale.bucket(key)] += 1;
    }
    let mut end = 0;
    for bound in &mut bounds {
        end += *bound;
        *bound = end;
    }
    for (at, &key) in keys.iter().enumerate() {
        let bound = &mut bounds[scale.bucket(key)];
        *bound -= 1;
        let place = *bound as usize;
        sorted[place] = key;
        order[place] = indexes.map_or(at as u32, |indexes| indexes[at]);
    }
    bounds
}

/// Splits each large bucket evenly, until every key is near its place.
fn refine<K: Key>(bounds: &[u32], sorted: &mut [K], order: &mut [u32]) {
    for bucket in bounds.windows(2).map(|pair| pair[0] as usize..pair[1] as usize) {
        if bucket.len() <= SMALL_BUCKET || sorted[bucket.clone()].is_sorted() {
            continue;
        }
        let (sorted, order) = (&mut sorted[bucket.clone()], &mut order[bucket]);
        let (least, range) = span(sorted);
        let precision = (sorted.len().ilog2() + 2).min(MOST_BUCKET_BITS);
        let scale = Scale { least, range, ignored: (range.ilog2() + 1).saturating_sub(precision), precision };
        let bounds = {
            let keys: Vec<K> = sorted.iter().rev().copied().collect();
            let indexes: Vec<u32> = order.iter().rev().copied().collect();
            distribute(&keys, Some(&indexes), scale, sorted, order)
        };
        refine(&bounds, sorted, order);
    }
}

fn insertion_sort<K: Key>(sorted: &mut [K], order: &mut [u32]) {
    for next in 1..sorted.len() {
        let key = sorted[next];
        if key < sorted[next - 1] {
            let (index, mut place) = (order[next], next);
            while place > 0 && key < sorted[place - 1] {
                (sorted[place], order[place]) = (sorted[place - 1], order[place - 1]);
                place -= 1;
            }
            (sorted[place], order[place]) = (key, index);
        }
    }
}
