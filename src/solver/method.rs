//! What the three solvers have in common, and the plainest of them.

use super::grid::Grid;
use super::mass::Mass;
use super::nodeset::Nodeset;

/// A way to find the lightest nodeset of a whole grid.
pub(crate) trait Method {
    /// Whether it works in 64 bits where it can, and solves a linear penalty at no cost for spare rows.
    const IS_TUNED: bool = false;

    fn nodeset<M: Mass>(&self, grid: &Grid<'_, M>) -> Nodeset;

    /// The same, for a grid that may well be deeper than the code.
    fn nodeset_with_room<M: Mass>(&self, grid: &Grid<'_, M>) -> Nodeset {
        self.nodeset(grid)
    }
}

/// The paper's algorithm as it stands, which remembers every list.
pub(crate) struct Plain;

impl Method for Plain {
    fn nodeset<M: Mass>(&self, grid: &Grid<'_, M>) -> Nodeset {
        grid.plain_nodeset()
    }
}
