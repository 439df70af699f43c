//! Bottom-merge Huffman coding, as the list that is merged with its own packages.

use super::list::List;
use crate::solver::grid::{Grid, packages_due};
use crate::solver::mass::Mass;
use crate::solver::nodeset::Nodeset;

/// The lightest nodeset if the grid's first row were repeated without end. It may be deeper than the grid.
pub(crate) fn huffman<M: Mass>(grid: &Grid<'_, M>) -> Nodeset {
    let radix = grid.radix as usize;
    let due = packages_due(grid.radix, grid.weights.len(), grid.top);
    let mut memory = Vec::new();
    let mut list = List::new(radix, grid.weights, grid.rises[0], &mut memory);
    let mut made = 0;
    while made < due {
        // No later package can get ahead of the newest, so the list is final up to there.
        let settled = if made == 0 { 0 } else { list.position_of(made - 1) + 1 };
        let next = (settled / radix).clamp(made + 1, due);
        list.package(made * radix, list.place_after(next * radix, made), None);
        made = next;
    }
    let (mut counts, mut chosen) = (Vec::new(), due);
    while chosen > 0 {
        let place = list.place_after(chosen * radix, chosen - 1);
        counts.push(place.coins);
        chosen = place.packages;
    }
    Nodeset { top: grid.top, counts }
}
