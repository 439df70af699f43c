//! Codes whose longest and shortest lengths differ by at most d (Baer, section IV).
//!
//! Such a code lies in some window of lengths [l′ − d, l′], so the paper solves every window and keeps the best.
//! [`find_winner`] solves only the windows that can win. All three solvers go through it, with or without a
//! fringe limit.

use std::ops::RangeInclusive;

use super::arithmetic::Mass;
use super::error::Error;
use super::instance::{GridTask, Instance, Optimum};
use super::plain::Grid;
use super::problem::{Penalty, Problem, needed_length_for};
use super::solution::cost;
use super::{Method, Tuned};

/// One candidate pair of bounds for a fringe-limited code.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Window {
    /// The shortest length that the window allows.
    pub min_length: u32,
    /// The longest length that the window allows.
    pub max_length: u32,
    /// The cost of the best code in the window, with lengths priced as in the whole problem.
    pub cost: f64,
    /// The height of the best code in the window.
    pub height: u32,
    /// Whether the window holds the answer: its code is the cheapest, then the lowest, then the first.
    pub is_winner: bool,
}

/// Solves every window that a fringe-limited code can lie in. Without a fringe limit there are none.
///
/// Past the first 64, windows that end below the answer are left out: they cannot win.
///
/// ```
/// use bounded_huffman::{Problem, Weights, fringe_windows};
///
/// let problem = Problem::new(Weights::from_counts(&[16, 8, 4, 2, 1, 1])?).max_fringe(2);
/// let windows = fringe_windows(&problem)?;
/// let bounds: Vec<_> = windows.iter().map(|window| (window.min_length, window.max_length)).collect();
/// assert_eq!(bounds, [(1, 3), (2, 4)]);
/// assert!(windows[1].is_winner);
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
///
/// # Errors
/// As for [`solve`](crate::solve).
pub fn fringe_windows(problem: &Problem) -> Result<Vec<Window>, Error> {
    const ALWAYS_LISTED: u32 = 64;
    let instance = Instance::new(problem)?;
    let Some(fringe) = problem.settings.max_fringe else { return Ok(Vec::new()) };
    let winner = find_winner(&instance, &Tuned)?;
    let best = &winner.optimum.nodeset;
    let listed = candidates(&instance, fringe).zip(0..);
    let listed = listed.take_while(|&((_, max), index)| index < ALWAYS_LISTED || max <= best.height());
    let windows = listed.map(|((min_length, max_length), _)| {
        let nodeset = instance.optimum_within(min_length, Some(max_length), &Tuned)?.nodeset;
        let is_winner = min_length == best.top && Some(max_length) == winner.max_length;
        Ok(Window {
            min_length,
            max_length,
            cost: cost(&instance, &nodeset)?,
            height: nodeset.height(),
            is_winner,
        })
    });
    windows.collect()
}

/// The paper's l′: the deep end of each window, within the problem's own bounds. There is always at least one.
pub(crate) fn deep_ends(instance: &Instance, fringe: u32) -> RangeInclusive<u32> {
    let leaves = instance.leaves();
    let first = needed_length_for(instance.radix(), leaves).max(instance.problem.settings.min_length);
    let last = (leaves.ilog(instance.radix() as usize) + fringe).max(first);
    first..=last.min(instance.max_length.unwrap_or(u32::MAX))
}

/// The windows [l′ − d, l′], cut to the problem's own bounds.
fn candidates(instance: &Instance, fringe: u32) -> impl Iterator<Item = (u32, u32)> {
    deep_ends(instance, fringe).map(move |max| window_ending_at(instance, fringe, max))
}

/// The minimum and the maximum length of the window whose deep end is `max`.
pub(crate) fn window_ending_at(instance: &Instance, fringe: u32, max: u32) -> (u32, u32) {
    (max.saturating_sub(fringe).max(instance.problem.settings.min_length), max)
}

/// Where the search gets the optimum of a pair of bounds from: a [`Method`] solves it afresh, and the memo of the
/// trade-offs may know it already.
pub(crate) trait WindowSolver {
    fn solve(&self, instance: &Instance, min: u32, max: Option<u32>) -> Result<Optimum, Error>;

    /// The optima of these windows, in their order. Windows that are known to lose may be left out.
    fn contenders(&self, instance: &Instance, windows: &[(u32, u32)]) -> Result<Vec<Optimum>, Error>;
}

impl<T: Method> WindowSolver for T {
    fn solve(&self, instance: &Instance, min: u32, max: Option<u32>) -> Result<Optimum, Error> {
        instance.optimum_within(min, max, self)
    }

    /// Each window has a higher minimum than the one before. So once the best code with that minimum and no
    /// window costs more than the best so far, no later window can win.
    fn contenders(&self, instance: &Instance, windows: &[(u32, u32)]) -> Result<Vec<Optimum>, Error> {
        /// Costs that differ by less than this share may tie, in the floating point that picks the winner.
        const ROUNDING: f64 = 1e-9;
        let Some(&(_, deepest)) = windows.last() else { return Ok(Vec::new()) };
        // Without a maximum the linear penalty has Huffman's code, which is far quicker to find than any window.
        let is_quick = T::IS_TUNED && instance.problem.settings.penalty == Penalty::Linear;
        let mut optima = Vec::new();
        let mut least = f64::INFINITY;
        let mut has_risen = false;
        for &(min, max) in windows {
            let loses = |optimum: &Optimum| {
                cost(instance, &optimum.nodeset).is_ok_and(|cost| cost - least > least.abs() * ROUNDING)
            };
            let is_worth_a_bound = least.is_finite() && max < deepest && (is_quick || has_risen);
            let lifted = if is_quick { None } else { Some(deepest) };
            if is_worth_a_bound && self.solve(instance, min, lifted).is_ok_and(|bound| loses(&bound)) {
                break;
            }
            let optimum = self.solve(instance, min, Some(max))?;
            has_risen = loses(&optimum);
            least = least.min(cost(instance, &optimum.nodeset).unwrap_or(f64::INFINITY));
            optima.push(optimum);
        }
        Ok(optima)
    }
}

/// The optimum of a whole problem, on the grid of the window that holds it. Without a fringe limit, that window is
/// the problem's own bounds.
pub(crate) struct Winner {
    /// The top of its nodeset is the window's minimum length.
    pub optimum: Optimum,
    pub max_length: Option<u32>,
}

pub(crate) fn find_winner(instance: &Instance, solver: &impl WindowSolver) -> Result<Winner, Error> {
    let min_length = instance.problem.settings.min_length;
    let Some(fringe) = instance.problem.settings.max_fringe else {
        let optimum = solver.solve(instance, min_length, instance.max_length)?;
        return Ok(Winner { optimum, max_length: instance.max_length });
    };
    // The best code of all the windows together is the answer if its fringe is narrow enough.
    let deepest = (instance.leaves().ilog(instance.radix() as usize) + 1).max(min_length) + fringe;
    let mut best =
        solver.solve(instance, min_length, Some(instance.max_length.unwrap_or(deepest).min(deepest)))?;
    let height = best.nodeset.height();
    if height - best.nodeset.length(instance.columns() - 1) > fringe {
        // No window deeper than that code can win. Those that are cut off at the minimum lie inside
        // the deepest of them, so only that one is solved.
        let windows = candidates(instance, fringe).take_while(|&(_, max)| max <= height);
        let outermost: Vec<(u32, u32)> = windows.filter(|&(min, max)| max - min == fringe).collect();
        best = cheapest(instance, solver.contenders(instance, &outermost)?, height)?;
    }
    // The first window that holds the code ends at its height. The rows above that window are full.
    let (min, max) = window_ending_at(instance, fringe, best.nodeset.height());
    let optimum = Optimum { nodeset: best.nodeset.with_top(min, instance.columns()), ..best };
    Ok(Winner { optimum, max_length: Some(max) })
}

/// The cheapest of the optima, then the lowest, then the first. None is deeper than `height`.
fn cheapest(instance: &Instance, mut optima: Vec<Optimum>, height: u32) -> Result<Optimum, Error> {
    let min_length = instance.problem.settings.min_length;
    let mut exact = optima.iter().all(|optimum| optimum.exact);
    let (mut winner, fits) = instance.on_grid(min_length, height, exact, Cheapest(&optima))?;
    if !fits {
        exact = false;
        winner = instance.on_grid(min_length, height, exact, Cheapest(&optima))?.0;
    }
    Ok(Optimum { exact, ..optima.swap_remove(winner) })
}

/// Weighs the windows' optima on one grid. Gives the index of the best, and whether its weight fits.
#[derive(Clone)]
struct Cheapest<'a>(&'a [Optimum]);

impl GridTask for Cheapest<'_> {
    type Output = (usize, bool);

    fn perform<M: Mass>(self, grid: &Grid<'_, M>) -> Self::Output {
        let key = |Optimum { nodeset, .. }: &Optimum| {
            (grid.weight(&nodeset.with_top(grid.top, grid.weights.len())), nodeset.height())
        };
        let keys: Vec<(M, u32)> = self.0.iter().map(key).collect();
        let best = (1..keys.len()).fold(0, |best, index| if keys[index] < keys[best] { index } else { best });
        (best, keys[best].0.fits())
    }
}
