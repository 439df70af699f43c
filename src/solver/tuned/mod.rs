//! The tuned path: the lists of the plain algorithm, but only those parts that can decide the answer.
//!
//! It makes the same comparisons between the same sums, so even in floating point it finds the same nodeset.

mod huffman;
mod levels;
mod list;
mod merge;

pub(crate) use huffman::huffman;
pub(crate) use levels::{Workspace, level_counts};

use super::grid::Grid;
use super::mass::Mass;
use super::method::Method;
use super::nodeset::Nodeset;

pub(crate) struct Fastest;

impl Method for Fastest {
    const IS_TUNED: bool = true;

    fn nodeset<M: Mass>(&self, grid: &Grid<'_, M>) -> Nodeset {
        levels::nodeset(grid)
    }

    fn nodeset_with_room<M: Mass>(&self, grid: &Grid<'_, M>) -> Nodeset {
        let is_linear = grid.rises.first() == grid.rises.last();
        let unbounded = is_linear.then(|| huffman(grid)).filter(|nodeset| nodeset.height() <= grid.bottom());
        unbounded.unwrap_or_else(|| self.nodeset(grid))
    }
}
