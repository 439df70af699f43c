//! The sort for any number of weights. It distributes them into buckets, splits the buckets that are large, and
//! compares keys with each other only in a last insertion pass.

use std::ops::{BitOr, Shr, Sub};

/// Buckets up to this size are left to the insertion pass.
const SMALL_BUCKET: u32 = 16;
/// More buckets than 2 to this power would be written to all over the cache.
const MOST_BUCKET_BITS: u32 = 12;

/// An unsigned integer that can be a key.
pub(crate) trait Sortable:
    Copy + Ord + From<u32> + Sub<Output = Self> + BitOr<Output = Self> + Shr<u32, Output = Self>
{
    fn ilog2(self) -> u32;
    fn low_bits(self) -> usize;
}

macro_rules! impl_sortable {
    ($($integer:ty),*) => {$(
        impl Sortable for $integer {
            fn ilog2(self) -> u32 {
                Self::BITS - 1 - self.leading_zeros()
            }

            fn low_bits(self) -> usize {
                self as usize
            }
        }
    )*};
}
impl_sortable!(u64, u128);

/// The keys in rising order, and the index that each had. Among equals the later comes first.
pub(crate) fn rank<K: Sortable>(keys: &[K]) -> (Vec<K>, Vec<u32>) {
    if keys.is_sorted_by(|earlier, later| earlier >= later) {
        return (keys.iter().rev().copied().collect(), (0..keys.len() as u32).rev().collect());
    }
    // Weights tend to spread over orders of magnitude, so the first buckets are numbered like small
    // floats: by the size of a key and its leading bits. Each small count has a bucket to itself.
    let fraction_bits = (keys.len().ilog2() * 2 / 3).saturating_sub(1).min(MOST_BUCKET_BITS);
    let small = K::from(2 << fraction_bits);
    let bucket = |key: K| {
        if key < small {
            return key.low_bits();
        }
        let exponent = key.ilog2() - fraction_bits;
        ((exponent as usize) << fraction_bits) + (key >> exponent).low_bits()
    };
    let last_bucket = bucket(keys.iter().fold(small, |bits, &key| bits | key));
    let mut bounds = bucket_ends(keys, last_bucket, bucket);
    let mut sorted = Vec::with_capacity(keys.len());
    for (count, &end) in (0..).zip(&bounds[..small.low_bits()]) {
        sorted.resize(end as usize, K::from(count));
    }
    let settled = sorted.len();
    sorted.resize(keys.len(), small);
    let mut order = vec![0; keys.len()];
    let sorted_places = &mut sorted[..];
    let order_places = &mut order[..];
    for (index, &key) in keys.iter().enumerate() {
        let place = take_place(&mut bounds, bucket(key));
        order_places[place] = index as u32;
        if key >= small {
            sorted_places[place] = key;
        }
    }
    refine(&bounds[small.low_bits()..], &mut sorted, &mut order);
    insertion_sort(&mut sorted[settled..], &mut order[settled..]);
    (sorted, order)
}

/// Where each bucket ends, and one more that stays empty.
fn bucket_ends<K: Sortable>(keys: &[K], last_bucket: usize, bucket: impl Fn(K) -> usize) -> Vec<u32> {
    let mut bounds = vec![0u32; last_bucket + 2];
    for &key in keys {
        bounds[bucket(key)] += 1;
    }
    let mut end = 0;
    for bound in &mut bounds {
        end += *bound;
        *bound = end;
    }
    bounds
}

/// Fills a bucket from its end. Once all places are taken, `bounds` says where the buckets start.
#[inline(always)]
fn take_place(bounds: &mut [u32], bucket: usize) -> usize {
    bounds[bucket] -= 1;
    bounds[bucket] as usize
}

/// Splits each large bucket evenly, until every key is near its place.
fn refine<K: Sortable>(bounds: &[u32], sorted: &mut [K], order: &mut [u32]) {
    for pair in bounds.windows(2).filter(|pair| pair[1] - pair[0] > SMALL_BUCKET) {
        let bucket = pair[0] as usize..pair[1] as usize;
        let sorted = &mut sorted[bucket.clone()];
        let order = &mut order[bucket];
        if !sorted.is_sorted() {
            let bounds = split_evenly(sorted, order);
            refine(&bounds, sorted, order);
        }
    }
}

/// Distributes keys that are not all equal, and returns where their buckets start.
#[inline(never)]
fn split_evenly<K: Sortable>(sorted: &mut [K], order: &mut [u32]) -> Vec<u32> {
    let widen = |(least, greatest): (K, K), &key: &K| (least.min(key), greatest.max(key));
    let (least, greatest) = sorted.iter().fold((sorted[0], sorted[0]), widen);
    let bucket_bits = (sorted.len().ilog2() + 2).min(MOST_BUCKET_BITS);
    let ignored_bits = ((greatest - least).ilog2() + 1).saturating_sub(bucket_bits);
    let bucket = |key: K| ((key - least) >> ignored_bits).low_bits();
    let mut bounds = bucket_ends(sorted, bucket(greatest), bucket);
    let keys = sorted.to_vec();
    let indexes = order.to_vec();
    for (&key, &index) in keys.iter().zip(&indexes).rev() {
        let place = take_place(&mut bounds, bucket(key));
        (sorted[place], order[place]) = (key, index);
    }
    bounds
}

fn insertion_sort<K: Sortable>(sorted: &mut [K], order: &mut [u32]) {
    for next in 1..sorted.len() {
        let key = sorted[next];
        if key < sorted[next - 1] {
            let index = order[next];
            let mut place = next;
            while place > 0 && key < sorted[place - 1] {
                (sorted[place], order[place]) = (sorted[place - 1], order[place - 1]);
                place -= 1;
            }
            (sorted[place], order[place]) = (key, index);
        }
    }
}
