//! The reduction to a Coin Collector's problem (Baer, section III): a grid of nodes.

use std::ops::{Range, RangeInclusive};

use super::mass::Mass;
use super::nodeset::Nodeset;
use super::run::Run;
use super::sweep::CoinSource;
use super::width::Width;

/// Node (i, l) is D^−l wide and weighs pᵢ times the rise of the penalty into length l.
///
/// Columns are addressed by rank: rank 0 is the last column, the lightest, so that every
/// level is already in the order that the merge wants.
#[derive(Clone, Copy)]
pub(crate) struct Grid<'a, M> {
    pub radix: u32,
    /// Lightest first, dummies included.
    pub weights: &'a [M],
    /// The level above the first row: lmin, for a whole problem.
    pub top: u32,
    /// One for each row, from level `top + 1` down.
    pub rises: &'a [M],
}

/// The symbols of weight 0 that make a full tree possible: (1 − n) mod (D − 1).
pub(crate) fn dummies(radix: u32, symbols: usize) -> usize {
    (1 - symbols as i64).rem_euclid(i64::from(radix) - 1) as usize
}

/// ρtot·D^lmin = (n − D^lmin)/(D − 1), or 0 where the shortest codewords suffice.
pub(crate) fn packages_due(radix: u32, columns: usize, min_length: u32) -> usize {
    columns.saturating_sub((radix as usize).saturating_pow(min_length)) / (radix as usize - 1)
}

pub(crate) fn level_of(exponent: i32) -> u32 {
    exponent.unsigned_abs()
}

impl<M: Mass> Grid<'_, M> {
    pub fn bottom(&self) -> u32 {
        self.top + self.rises.len() as u32
    }

    /// ρtot.
    pub fn total_width(&self) -> Width {
        Width::on_level(self.radix, packages_due(self.radix, self.weights.len(), self.top), self.top)
    }

    /// The widths of its rows, and the width above them at which packages are taken.
    pub fn exponents(&self) -> RangeInclusive<i32> {
        -(self.bottom() as i32)..=-(self.top as i32)
    }

    /// The rectangle of these ranks and levels, without levels below the bottom.
    pub fn part(&self, ranks: Range<usize>, levels: RangeInclusive<u32>) -> Self {
        let top = levels.start() - 1;
        let row = |level: u32| (level.min(self.bottom()) - self.top) as usize;
        Self { weights: &self.weights[ranks], top, rises: &self.rises[row(top)..row(*levels.end())], ..*self }
    }

    /// The plain algorithm: one sweep that remembers the make-up of every list.
    pub fn plain_nodeset(&self) -> Nodeset {
        let mut nodeset = Nodeset::empty(self.top, self.rises.len());
        for (exponent, count) in Run::record(self, self.total_width(), self.exponents()).chosen_coins() {
            nodeset.add(level_of(exponent), count);
        }
        nodeset
    }

    /// μ(N).
    pub fn weight(&self, nodeset: &Nodeset) -> M {
        let (mut total, mut prefix, mut summed) = (M::ZERO, M::ZERO, 0);
        for (&count, &rise) in nodeset.counts.iter().zip(self.rises).rev() {
            prefix = self.weights[summed..count].iter().fold(prefix, |sum, &weight| sum.plus(weight));
            summed = count;
            total = total.plus(prefix.times(rise));
        }
        total
    }
}

impl<M: Mass> CoinSource for Grid<'_, M> {
    type Item = M;

    fn coins(&self, exponent: i32) -> impl Iterator<Item = M> {
        let rise = level_of(exponent).checked_sub(self.top + 1).map(|row| self.rises[row as usize]);
        let weights = if rise.is_some() { self.weights } else { &[] };
        let rise = rise.unwrap_or(M::ZERO);
        weights.iter().map(move |weight| weight.times(rise))
    }
}
