//! The O(n)-space algorithm (Baer, section III).
//!
//! The plain algorithm keeps something of every list, so that it can unpack its packages. This one keeps no list
//! and unpacks nothing. A package carries a few [`Attributes`] instead, and from those one [`sweep`] learns where N
//! crosses the middle level. That cuts N into A ∪ B ∪ Γ ∪ Δ. B and Γ are full rectangles, and A and Δ are found by
//! recursion.

use std::ops::{Range, RangeInclusive};

use super::LinearSpace;
use super::arithmetic::{Mass, Width};
use super::error::Error;
use super::fringe::{Winner, find_winner};
use super::instance::{GridTask, Instance, Optimum};
use super::plain::{self, CoinSource, Grid, Item, Nodeset, level_of, sweep};
use super::problem::Problem;
use super::solution::Solution;

/// A solution with the calls that the O(n)-space algorithm made for it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Decomposition {
    /// The solution that [`solve_linear_space`](crate::solve_linear_space) gives.
    pub solution: Solution,
    /// The columns of weight 0 that were appended.
    pub dummies: usize,
    /// The call for the whole grid, or for the winning window under a fringe limit.
    /// Without a maximum length, the grid is as deep as the code.
    pub root: Call,
}

/// One run of Package-Merge on a rectangle of the grid, and the four parts that it finds.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Call {
    /// The columns of the rectangle, numbered from 1, heaviest first.
    pub columns: RangeInclusive<usize>,
    /// The levels of the rectangle. There are none if lmin = lmax.
    pub levels: RangeInclusive<u32>,
    /// The width that the call has to pay.
    pub width: Width,
    /// The level lmid, at which the rectangle is cut.
    pub mid_level: u32,
    /// The number nν of chosen nodes on level lmid. They lie in the last columns.
    pub nu: usize,
    /// The width of each part; together they make up `width`.
    pub widths: Parts,
    /// The most items that the call held at once: one list and the packages made from it.
    pub peak_items: usize,
    /// The items in all the lists of the call, which the plain algorithm would keep.
    pub listed_items: usize,
    /// The call that finds A, unless A is empty.
    pub a: Option<Box<Call>>,
    /// The call that finds Δ, unless Δ is empty.
    pub delta: Option<Box<Call>>,
}

/// The widths of the four parts of a nodeset.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Parts {
    /// A: above lmid, before the last nν columns.
    pub a: Width,
    /// B: the full rectangle above lmid in the last nν columns.
    pub b: Width,
    /// Γ: the last nν nodes on level lmid.
    pub gamma: Width,
    /// Δ: below lmid.
    pub delta: Width,
}

/// Solves a problem in O(n) space and returns the tree of calls.
///
/// ```
/// use bounded_huffman::{Problem, Weights, decompose};
///
/// let weights = Weights::from_counts(&[38, 24, 15, 9, 6, 4, 2, 1, 1])?;
/// let root = decompose(&Problem::new(weights).max_length(6))?.root;
/// assert_eq!((root.mid_level, root.nu), (4, 4));
/// assert_eq!(root.widths.gamma.to_string(), "1/4");
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
///
/// # Errors
/// As for [`solve`](crate::solve).
pub fn decompose(problem: &Problem) -> Result<Decomposition, Error> {
    let instance = Instance::new(problem)?;
    let Winner { optimum, max_length } = find_winner(&instance, &LinearSpace)?;
    let root = root_call(&instance, &optimum, max_length)?;
    Ok(Decomposition { solution: Solution::new(&instance, &optimum)?, dummies: instance.dummies, root })
}

/// The deepest level worth packaging, given the code's height. A few empty rows are kept, so that a
/// small problem runs exactly as it would by hand.
pub(crate) fn deepest_row(nodeset: &Nodeset, max_length: Option<u32>) -> u32 {
    const ROWS_ALWAYS_KEPT: u32 = 12;
    let height = nodeset.height();
    match max_length {
        Some(max) if max <= (nodeset.top + ROWS_ALWAYS_KEPT).max(height + 2) => max,
        Some(_) => height + 1,
        None => height,
    }
}

/// The tree of calls for the grid that an optimum was found on.
pub(crate) fn root_call(
    instance: &Instance,
    optimum: &Optimum,
    max_length: Option<u32>,
) -> Result<Call, Error> {
    let nodeset = &optimum.nodeset;
    let task = RootCall { max_length: max_length.unwrap_or(nodeset.height()) };
    instance.on_grid(nodeset.top, deepest_row(nodeset, max_length), optimum.exact, task)
}

#[derive(Clone)]
struct RootCall {
    max_length: u32,
}

impl GridTask for RootCall {
    type Output = Call;

    fn perform<M: Mass>(self, grid: &Grid<'_, M>) -> Call {
        call(grid, 0..grid.weights.len(), grid.top + 1..=self.max_length, grid.total_width())
    }
}

/// The lightest nodeset of a grid, put together from the tree of calls.
pub(super) fn lightest_nodeset<M: Mass>(grid: &Grid<'_, M>) -> Nodeset {
    let mut nodeset = Nodeset::empty(grid.top, grid.rises.len());
    RootCall { max_length: grid.bottom() }.perform(grid).add_nodes_to(&mut nodeset);
    // Calls that round or overflow differently can disagree on a near tie and miss the staircase.
    let is_monotonic = nodeset.counts.is_sorted_by(|upper, lower| upper >= lower);
    if is_monotonic { nodeset } else { plain::lightest_nodeset(grid) }
}

impl Call {
    /// Every node of N lies in the B or the Γ of exactly one call.
    fn add_nodes_to(&self, nodeset: &mut Nodeset) {
        (*self.levels.start()..=self.mid_level).for_each(|level| nodeset.add(level, self.nu));
        [&self.a, &self.delta].into_iter().flatten().for_each(|call| call.add_nodes_to(nodeset));
    }
}

/// All that a package keeps. The fourth attribute, ρ, is the same for a whole list.
#[derive(Clone, Copy)]
struct Attributes<M> {
    /// The weight of the item.
    mu: M,
    /// How many nodes of level lmid the item holds.
    nu: u32,
    /// The width of the nodes from below lmid, in units of D^−lmid: they reach lmid only in whole packages of that
    /// width. Below lmid it is not kept, since there ψ = ρ.
    psi: u32,
}

impl<M: Mass> Item for Attributes<M> {
    fn is_lighter(&self, other: &Self) -> bool {
        self.mu < other.mu
    }

    fn join(self, other: Self) -> Self {
        Self { mu: self.mu.plus(other.mu), nu: self.nu + other.nu, psi: self.psi + other.psi }
    }
}

/// A grid whose items carry their [`Attributes`] for one middle level.
struct SplitGrid<'a, M> {
    grid: Grid<'a, M>,
    mid_level: u32,
}

impl<M: Mass> CoinSource for SplitGrid<'_, M> {
    type Item = Attributes<M>;

    fn coins(&self, exponent: i32) -> impl Iterator<Item = Self::Item> {
        let nu = u32::from(level_of(exponent) == self.mid_level);
        self.grid.coins(exponent).map(move |mu| Attributes { mu, nu, psi: 0 })
    }

    fn arrive(&self, package: Self::Item, exponent: i32) -> Self::Item {
        if level_of(exponent) == self.mid_level { Attributes { psi: 1, ..package } } else { package }
    }
}

/// Sweeps one rectangle of the grid for the given width, and recurses into A and Δ.
fn call<M: Mass>(
    whole: &Grid<'_, M>,
    ranks: Range<usize>,
    levels: RangeInclusive<u32>,
    width: Width,
) -> Call {
    let radix = whole.radix;
    let first = *levels.start();
    let last = *levels.end();
    let mid_level = (first + last) / 2;
    let source = SplitGrid { grid: whole.rectangle(ranks.clone(), levels.clone()), mid_level };

    let mut nu = 0;
    let mut delta = Width::zero(radix);
    let mut peak_items = 0;
    let mut listed_items = 0;
    sweep(&source, &width, source.grid.exponents(), |round, taken| {
        let level = level_of(round.exponent);
        nu += taken.iter().map(|item| item.nu as usize).sum::<usize>();
        let psi =
            if level > mid_level { taken.len() } else { taken.iter().map(|item| item.psi as usize).sum() };
        if psi > 0 {
            delta = delta.plus(&Width::on_level(radix, psi, level.max(mid_level)));
        }
        peak_items = peak_items.max(round.items() + round.packages);
        listed_items += round.items();
    });

    let gamma = Width::on_level(radix, nu, mid_level);
    let rows_of_b = if nu == 0 { 0 } else { mid_level - first };
    let b = Width::from_counts(radix, 1 - mid_level as i32, (0..rows_of_b).map(|_| nu as u64));
    let a = width.minus(&b.plus(&gamma).plus(&delta)).unwrap_or(Width::zero(radix));

    let split = ranks.start + nu;
    let recurse = |ranks: Range<usize>, levels: RangeInclusive<u32>, width: &Width| {
        (!width.is_zero() && !levels.is_empty()).then(|| Box::new(call(whole, ranks, levels, width.clone())))
    };
    let columns = whole.weights.len();
    Call {
        columns: columns - ranks.end + 1..=columns - ranks.start,
        a: recurse(split..ranks.end, first..=mid_level.saturating_sub(1), &a),
        delta: recurse(ranks.start..split, mid_level + 1..=last, &delta),
        levels,
        width,
        mid_level,
        nu,
        widths: Parts { a, b, gamma, delta },
        peak_items,
        listed_items,
    }
}
