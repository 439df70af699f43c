//! A sort that many callers share. Each further kind of sort would add to the size of the wasm.

use std::cmp::Ordering;

/// The indexes up to `count`, in ascending order. Equal ones keep theirs.
pub(crate) fn ascending(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| compare(a, b));
    order
}
