//! The sweeps: which bounds each visits, and in what order.

use super::limits::Limits;
use super::solver::{Point, Tradeoffs};
use crate::solver::fringe::{deep_ends, window_ending_at};
use crate::{Bounds, Error, needed_length_for};

/// The optimal code at each value of one limit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sweep {
    /// The values, from the tightest that leaves room for a code to no limit at all.
    pub limits: Limits,
    /// For each of them the code, or why there is none.
    pub points: Vec<Result<Point, Error>>,
}

/// The optimal code at each pair of a minimum and a maximum length.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BoundsSweep {
    /// The rows. None of them is `None`.
    pub minima: Limits,
    /// The columns.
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
    /// The best code of each, with lengths priced as in the whole problem.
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
        self.sweep(Limits::up_to_none(own.max_length, first..=last, most), with, progress)
    }

    /// Varies the fringe limit, up to where it no longer binds.
    pub fn by_fringe(&mut self, own: Bounds, most: usize, progress: &dyn Fn(f64)) -> Sweep {
        let with = |max_fringe| Bounds { max_fringe, ..own };
        let loosest = self.solve(with(None)).or_else(|_| self.solve(own));
        let last = loosest.map_or(0, |point| point.longest - point.shortest);
        self.sweep(Limits::up_to_none(own.max_fringe, 0..=last, most), with, progress)
    }

    /// Varies the minimum and the maximum length together. `most` is for the minima, then the maxima.
    pub fn by_bounds(&mut self, own: Bounds, most: (usize, usize), progress: &dyn Fn(f64)) -> BoundsSweep {
        let lowest = own.min_length.min(1);
        // From this minimum up, every codeword has the same length.
        let fixed = self.needed_length().max(lowest);
        let minima = Limits::around(own.min_length, lowest..=fixed, most.0);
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

    /// Goes from the loosest limit down, because each code then bounds the cost of those that follow.
    fn sweep(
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
