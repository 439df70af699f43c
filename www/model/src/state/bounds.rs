//! How far a bound can be moved on the picture, so that the problem always keeps a code.

use std::ops::RangeInclusive;

use bounded_huffman::limits::{MAX_LENGTH, MAX_MIN_LENGTH};
use bounded_huffman::settings_text::Setting;
use bounded_huffman::{Settings, needed_length_for};

use crate::problem::job::Job;
use crate::problem::solving::{Solved, Summary};

/// The value nearest to `wanted` that does not cross the other bound.
fn uncrossed(settings: &Settings, bound: Setting, wanted: u32) -> u32 {
    if bound == Setting::Min {
        wanted.min(settings.max_length.unwrap_or(MAX_MIN_LENGTH)).min(MAX_MIN_LENGTH)
    } else {
        wanted.max(settings.min_length).min(MAX_LENGTH)
    }
}

/// The value nearest to `wanted` that also leaves room for every symbol.
pub(super) fn with_room(summary: &Summary, bound: Setting, wanted: u32) -> u32 {
    let least = if bound == Setting::Max { needed_length_for(summary.radix(), summary.leaves()) } else { 0 };
    uncrossed(&summary.settings, bound, wanted.max(least))
}

/// The values of a bound that leave room for every symbol, and do not cross the other bound.
pub fn reach_of(summary: &Summary, bound: Setting) -> RangeInclusive<u32> {
    with_room(summary, bound, 0)..=with_room(summary, bound, u32::MAX)
}

/// The job with its bound as near to `wanted` as it can be. It is `None` if the bound cannot move that way.
pub(super) fn with_bound(job: &Job, bound: Setting, wanted: u32) -> Option<Job> {
    let settings = job.settings.read().ok()?;
    let current = match bound {
        Setting::Min => Some(settings.min_length),
        Setting::Max => settings.max_length,
        _ => return None,
    };
    let moved = |value: u32| {
        let mut job = job.clone();
        job.choose(bound, Some(&value.to_string()));
        job
    };
    let value = if job.local_bytes().is_some() {
        let summary = Solved::local(job.clone())?.summary;
        let start = current.unwrap_or(*summary.lengths.end());
        // A penalty can set limits too, as when its costs overflow, and only the solver knows those.
        furthest(start, with_room(&summary, bound, wanted), |value| Solved::local(moved(value)).is_some())
    } else {
        // Only the worker can count these symbols, so `Action::within` has made room for them.
        uncrossed(&settings, bound, wanted)
    };
    (Some(value) != current).then(|| moved(value))
}

/// The value nearest to `goal` that works, on the way there from `start`, which does.
fn furthest(start: u32, goal: u32, works: impl Fn(u32) -> bool) -> u32 {
    if start == goal || works(goal) {
        return goal;
    }
    let mut good = start;
    let mut bad = goal;
    while good.abs_diff(bad) > 1 {
        let middle = good.midpoint(bad);
        if works(middle) {
            good = middle;
        } else {
            bad = middle;
        }
    }
    good
}
