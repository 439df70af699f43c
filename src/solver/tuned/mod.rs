//! The fast route for any problem: the lists of the plain algorithm, but only those parts that can decide the answer.
//!
//! It makes the same comparisons between the same sums, so even in floating point it finds the plain nodeset.
//!
//! - [`levels`] is Package-Merge. It decides which stretch of each level's list has to be built.
//! - [`list`] merges and packages one such stretch, without storing the list.
//! - [`merge`] has the inner loops of that.
//! - [`huffman_nodeset`] is the short cut for a linear penalty whose maximum length does not bind.

mod levels;
mod list;
mod merge;

pub(super) use levels::{Workspace, level_counts, lightest_nodeset};

use super::arithmetic::Mass;
use super::plain::{Grid, Nodeset, packages_due};
use list::List;

/// Bottom-merge Huffman coding, done as one list that is merged with its own packages.
///
/// It gives the lightest nodeset if the grid's first row were repeated without end. That may be deeper
/// than the grid.
pub(super) fn huffman_nodeset<M: Mass>(grid: &Grid<'_, M>) -> Nodeset {
    let radix = grid.radix as usize;
    let due = packages_due(grid.radix, grid.weights.len(), grid.top);
    let mut memory = Vec::new();
    let mut list = List::new(radix, grid.weights, grid.rises[0], &mut memory);
    let mut made = 0;
    while made < due {
        // No later package can get ahead of the newest, so the list is final up to there.
        let settled = if made == 0 { 0 } else { list.position_of(made - 1) + 1 };
        let next = (settled / radix).clamp(made + 1, due);
        list.package(made * radix, list.cut_after(next * radix, made), None);
        made = next;
    }
    let mut counts = Vec::new();
    let mut chosen = due;
    while chosen > 0 {
        let cut = list.cut_after(chosen * radix, chosen - 1);
        counts.push(cut.coins);
        chosen = cut.packages;
    }
    Nodeset { top: grid.top, counts }
}
