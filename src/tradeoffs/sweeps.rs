//! The sweeps: which bounds each visits, and in what order. A range that is too long to solve whole is thinned.

use std::ops::RangeInclusive;

use super::{Point, Tradeoffs};
use crate::solver::fringe::{deep_ends, window_ending_at};
use crate::{Bounds, Error, needed_length_for};

/// The optimal code at each value of one limit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sweep {
    /// The values in rising order. A maximum or a fringe limit ends with no limit at all.
    pub limits: Limits,
    /// For each value the code, or why there is none.
    pub points: Vec<Result<Point, Error>>,
}

/// The optimal code at each pair of a minimum and a maximum length.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BoundsSweep {
    /// The minimum length of each row. None of them is `None`.
    pub minima: Limits,
    /// The maximum length of each column.
    pub maxima: Limits,
    /// The code of each pair, or why there is none, row after row.
    pub points: Vec<Result<Point, Error>>,
    /// For each row, the [unbounded](Tradeoffs::unbounded) code that is priced as that row is.
    pub baselines: Vec<Result<Point, Error>>,
}

/// The windows of lengths that a fringe-limited code can lie in.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WindowSweep {
    /// The shortest and the longest length of each window, shallowest first.
    /// They are all the candidates, or a sample that holds the winner.
    pub windows: Vec<(u32, u32)>,
    /// The best code of each window, with lengths priced as in the whole problem.
    pub points: Vec<Result<Point, Error>>,
    /// The index of the window that holds the answer.
    pub winner: usize,
    /// How many candidates there are.
    pub candidates: usize,
}

/// Each sweep varies the bounds that it names and keeps the rest of `own`. It visits about `most` values
/// of a limit, among them the one in `own`, and tells `progress` the share done, from 0 to 1.
impl Tradeoffs {
    /// Varies the maximum length, up to where it no longer binds.
    pub fn by_maximum(&mut self, own: Bounds, most: usize, progress: &dyn Fn(f64)) -> Sweep {
        let with = |max_length| Bounds { max_length, ..own };
        let first = self.needed_length().max(own.min_length);
        let last = self.solve(with(None)).or_else(|_| self.solve(own)).map_or(first, |point| point.longest);
        self.solve_each(Limits::up_to_none(own.max_length, first..=last, most), with, progress)
    }

    /// Varies the minimum length, up to where every codeword has the same length.
    pub fn by_minimum(&mut self, own: Bounds, most: usize, progress: &dyn Fn(f64)) -> Sweep {
        let limits = self.minima(own, most);
        let rising: Vec<u32> = limits.values.iter().flatten().copied().collect();
        let points = with_progress(&rising, progress, |&min_length| self.solve(Bounds { min_length, ..own }));
        Sweep { limits, points }
    }

    /// Varies the fringe limit, up to where it no longer binds.
    pub fn by_fringe(&mut self, own: Bounds, most: usize, progress: &dyn Fn(f64)) -> Sweep {
        let with = |max_fringe| Bounds { max_fringe, ..own };
        let loosest = self.solve(with(None)).or_else(|_| self.solve(own));
        let last = loosest.map_or(0, |point| point.longest - point.shortest);
        self.solve_each(Limits::up_to_none(own.max_fringe, 0..=last, most), with, progress)
    }

    /// Varies the minimum and the maximum length together. `most` is for the minima, then the maxima.
    pub fn by_bounds(&mut self, own: Bounds, most: (usize, usize), progress: &dyn Fn(f64)) -> BoundsSweep {
        let fixed = self.fixed_length(own);
        let minima = self.minima(own, most.0);
        let rows: Vec<u32> = minima.values.iter().flatten().copied().collect();

        let with = |min_length, max_length| Bounds { min_length, max_length, ..own };
        let loosest = rows.iter().map(|&min| with(min, None)).chain([own]);
        let codes = loosest.filter(|bounds| bounds.min_length <= fixed).flat_map(|bounds| self.solve(bounds));
        let deepest = codes.map(|point| point.longest).fold(fixed, u32::max);
        let maxima = Limits::up_to_none(own.max_length, fixed..=deepest, most.1);

        let pairs: Vec<Bounds> =
            rows.iter().flat_map(|&min| maxima.values.iter().map(move |&max| with(min, max))).collect();
        let points = with_progress(&pairs, progress, |&bounds| self.solve(bounds));
        BoundsSweep {
            minima,
            maxima,
            points,
            baselines: rows.iter().map(|&min| self.unbounded(min)).collect(),
        }
    }

    /// Solves the windows of a fringe limit, which takes the place of the one in `own`.
    ///
    /// # Errors
    /// If the bounds in `own` are invalid or leave no room for a code.
    pub fn by_window(
        &mut self,
        own: Bounds,
        fringe: u32,
        most: usize,
        progress: &dyn Fn(f64),
    ) -> Result<WindowSweep, Error> {
        let bounds = Bounds { max_fringe: Some(fringe), ..own };
        self.instance.set_bounds(bounds)?;
        let (first, last) = deep_ends(&self.instance, fringe).into_inner();
        let ends =
            Limits::around(self.solve(bounds).map_or(first, |point| point.longest), first..=last, most);
        let windows: Vec<(u32, u32)> =
            ends.values.iter().flatten().map(|&max| window_ending_at(&self.instance, fringe, max)).collect();
        let points = with_progress(&windows, progress, |&(min, max)| self.window(min, Some(max)));
        Ok(WindowSweep { windows, points, winner: ends.current, candidates: (last - first) as usize + 1 })
    }

    fn needed_length(&self) -> u32 {
        needed_length_for(self.instance.radix(), self.instance.leaves())
    }

    /// From this minimum up, every codeword has the same length.
    fn fixed_length(&self, own: Bounds) -> u32 {
        self.needed_length().max(own.min_length.min(1))
    }

    fn minima(&self, own: Bounds, most: usize) -> Limits {
        Limits::around(own.min_length, own.min_length.min(1)..=self.fixed_length(own), most)
    }

    /// Goes from the loosest limit down, because each code then bounds the cost of those that follow.
    fn solve_each(
        &mut self,
        limits: Limits,
        with: impl Fn(Option<u32>) -> Bounds,
        progress: &dyn Fn(f64),
    ) -> Sweep {
        let loosest_first: Vec<Bounds> = limits.values.iter().rev().map(|&limit| with(limit)).collect();
        let mut points = with_progress(&loosest_first, progress, |&bounds| self.solve(bounds));
        points.reverse();
        Sweep { limits, points }
    }
}

/// Maps the items in turn, and reports the share done after each.
fn with_progress<T, U>(items: &[T], progress: &dyn Fn(f64), mut work: impl FnMut(&T) -> U) -> Vec<U> {
    let step = |(index, item)| {
        let result = work(item);
        progress((index + 1) as f64 / items.len() as f64);
        result
    };
    items.iter().enumerate().map(step).collect()
}

/// The values of a limit that a sweep visits.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Limits {
    /// The values in rising order, where `None` is no limit.
    pub values: Vec<Option<u32>>,
    /// The index of the problem's own value.
    pub current: usize,
    /// Whether some values were passed over.
    pub is_thinned: bool,
}

/// If the problem's own value is at most this far past the last one that changes the code, the values
/// between them are visited too.
const BRIDGED: u32 = 4;

impl Limits {
    /// A sample of the values, and `own` wherever that lies.
    pub fn around(own: u32, values: RangeInclusive<u32>, most: usize) -> Self {
        let is_thinned = values.end().saturating_sub(*values.start()) as usize >= most;
        let mut sample = thinned(values, most);
        let current = sample.binary_search(&own).unwrap_or_else(|place| {
            sample.insert(place, own);
            place
        });
        Self { values: sample.into_iter().map(Some).collect(), current, is_thinned }
    }

    /// A sample of the values, `own` wherever that lies, and at the end no limit.
    pub fn up_to_none(own: Option<u32>, values: RangeInclusive<u32>, most: usize) -> Self {
        let (first, last) = values.into_inner();
        let values =
            first..=own.filter(|&own| own <= last.saturating_add(BRIDGED)).map_or(last, |own| own.max(last));
        let mut limits = Self::around(own.unwrap_or(*values.end()), values, most);
        limits.values.push(None);
        limits.current += usize::from(own.is_none());
        limits
    }
}

/// At most `most` of the values, ends included: every one at first, then ever further apart.
/// The two ends are given even if `most` is less than 2.
pub fn thinned(values: RangeInclusive<u32>, most: usize) -> Vec<u32> {
    let (first, last) = values.into_inner();
    let most = most.max(2);
    let mut chosen = vec![first];
    let mut value = first;
    while value < last {
        let reached = f64::from(value - first) + 1.0;
        let whole = f64::from(last - first) + 1.0;
        let left = (most - chosen.len()) as f64;
        let next = ((reached * (whole / reached).powf(1.0 / left)).round() as u32 - 1).saturating_add(first);
        value = if f64::from(last - value) <= left { value + 1 } else { next.clamp(value + 1, last) };
        chosen.push(value);
    }
    chosen
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_both_ends_and_the_order() {
        assert_eq!(thinned(3..=3, 5), [3]);
        assert_eq!(thinned(3..=7, 5), [3, 4, 5, 6, 7]);
        for (last, most) in [(8, 5), (40, 7), (40, 36), (1_000_000_000, 14)] {
            let sample = thinned(3..=last, most);
            assert_eq!((sample[0], sample[sample.len() - 1], sample.len()), (3, last, most));
            assert!(sample.is_sorted_by(|a, b| a < b));
        }
    }
}
